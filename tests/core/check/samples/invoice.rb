module Invoice
  RATES = { food: 0.07, books: 0.05 }.freeze

  def self.total(lines, coupon)
    net = 0.0
    tax = 0.0
    for line in lines
      price = line[:price] * line[:count]
      price *= 0.9 if line[:count] >= 10 && line[:kind] != :food
      net += price
      tax += price * RATES.fetch(line[:kind], 0.19)
    end
    case coupon
    when /^FLAT(\d+)$/ then net -= [$1.to_i, net / 2].min
    when "WELCOME" then net *= 0.85
    end
    (net + tax).round(2)
  end

  def self.check_digit(number)
    sum = 0
    weight = 2
    while number > 0
      digit = number % 10 * weight
      sum += digit > 9 ? digit - 9 : digit
      weight = 3 - weight
      number /= 10
    end
    (10 - sum % 10) % 10
  end

  def self.instalments(total, months, rate)
    left = total
    (1..months).map do |month|
      interest = left * rate / 12
      part = left / (months - month + 1)
      left -= part
      format("%2d: %8.2f", month, part + interest)
    end
  end
end
