report: tally
    tally > 8 ifTrue: [Transcript show: 'large items'].
    ^self
