<?php
require "console.php";

class Basket {
  public $limit = 8;
}

function count_large($items, $basket) {
  $tally = 0;
  foreach ($items as $spot) {
    if ($spot > $basket->limit) {
      $tally += 1;
    }
  }
  return $tally;
}

function show($result) {
  printf("large items: %d\n", $result->tally);
}
