Sub Report(ByVal tally As Integer)
    If tally > 8 Then Console.WriteLine("large items")
End Sub
