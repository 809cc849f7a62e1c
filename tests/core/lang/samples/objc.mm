- (void)report:(int)tally {
    if (tally > 8) NSLog(@"large items");
}
