proc report {tally} {
    if {$tally > 8} { puts "large items" }
}
