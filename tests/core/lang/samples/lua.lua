local function count_large(items)
  local tally = #items
  if tally > 8 then print("large items") end
end
