import Text.Printf (printf)

data Basket = Basket { limit :: Int }

count_large :: [Int] -> Basket -> Int
count_large items basket =
  sum [if spot > limit basket then 1 else 0 | spot <- items]

show' :: Int -> IO ()
show' tally =
  printf "large items: %d\n" tally
