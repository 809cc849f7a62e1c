module count_large(input [3:0] tally);
  always @(tally) if (tally > 8) $display("large items");
endmodule
