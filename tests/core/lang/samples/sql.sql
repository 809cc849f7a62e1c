SELECT COUNT(*) AS tally, 'large items'
FROM items
WHERE weight > 8
GROUP BY basket;
