class Stock
  attr_reader :items, :history

  def initialize(limit = 40)
    @items = Hash.new(0)
    @history = []
    @limit = limit
  end

  def receive(name, amount)
    raise ArgumentError, "bad amount #{amount} of #{name}" unless amount.positive?
    room = @limit - @items.values.sum
    taken = amount > room ? room : amount
    @items[name] += taken
    @history << [:received, name, taken]
    warn "turned away #{amount - taken} of #{name}" if taken < amount
    taken
  end

  def ship(order)
    short = order.select { |name, amount| @items[name] < amount }
    return [:short, short.keys.sort] unless short.empty?
    order.each do |name, amount|
      @items[name] -= amount
      @items.delete(name) if @items[name].zero?
      @history << [:shipped, name, amount]
    end
    [:done, order.values.sum]
  end

  def busiest(count)
    totals = Hash.new(0)
    @history.each { |kind, name, amount| totals[name] += kind == :shipped ? amount * 2 : amount }
    totals.sort_by { |name, total| [-total, name] }.first(count).map(&:first)
  end

  def chart(width)
    most = @items.values.max || 1
    @items.keys.sort.each do |name|
      bar = "*" * (@items[name] * width / most)
      puts "#{name.ljust(12)} #{bar} (#{100 * @items[name] / @limit}%)"
    end
  end
end
