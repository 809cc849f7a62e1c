require("console")

local basket = { limit = 8 }

local function count_large(items)
  local tally = 0
  for _, spot in ipairs(items) do
    if spot > basket.limit then
      tally = tally + 1
    end
  end
  return tally
end

function show(tally)
  print("large items", tally)
end
