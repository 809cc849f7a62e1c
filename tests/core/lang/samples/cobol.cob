       PROCEDURE DIVISION.
           IF tally > 8 DISPLAY "large items" END-IF.
           STOP RUN.
