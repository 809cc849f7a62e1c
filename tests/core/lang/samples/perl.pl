sub report {
    my ($tally) = @_;
    print "large items" if $tally > 8;
}
