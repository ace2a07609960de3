#Requires -Version 7.0
using namespace System.Collections.Generic

<#
.SYNOPSIS
    Lists the folders that take up the most space.
.PARAMETER Path
    Where to start looking.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory = $true)]
    [string] $Path,
    [ValidateRange(1, 100)]
    [int] $Top = 10
)

enum Severity {
    Normal = 0
    Large = 0x10
}

class Folder {
    [string] $Name
    [long] $Bytes

    [Severity] Rate() {
        if ($this.Bytes -gt 1.5GB) { return [Severity]::Large }
        return [Severity]::Normal
    }
}

function Measure-Folder([System.IO.DirectoryInfo] $Directory) {
    $sum = Get-ChildItem -LiteralPath $Directory.FullName -File -Recurse |
        Measure-Object -Property Length -Sum
    [Folder]@{ Name = $Directory.Name; Bytes = $sum.Sum ?? 0 }
}

$ErrorActionPreference = 'Stop'
$found = [List[Folder]]::new()

:scan foreach ($item in Get-ChildItem -Path $Path -Directory) {
    # Hidden and temporary folders are not worth reporting.
    if ($null -eq $item -or $item.Name -match '^(\.|tmp\d*$)') { continue scan }
    try {
        $found.Add((Measure-Folder -Directory $item))
    }
    catch [System.UnauthorizedAccessException] {
        Write-Warning "Skipped `"$($item.Name)`":`t$_"
    }
}

$found | Sort-Object Bytes -Descending | Select-Object -First $Top | ForEach-Object {
    '{0,-30} {1,10:N1} MB {2}' -f $_.Name, ($_.Bytes / 1MB), $_.Rate()
}

Write-Output @"
Scanned $($found.Count) folders under $Path
on $env:COMPUTERNAME
"@
