label: .asciiz "large items"
count_large:
  li $t0, 0
  la $t1, items
  lw $t2, limit
  addi $t0, $t0, 1
  sw $t0, tally
  jr $ra
