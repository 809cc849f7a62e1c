function Show-Report($tally) {
    if ($tally -gt 8) { Write-Output "large items" }
}
