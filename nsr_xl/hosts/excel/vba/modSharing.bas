Attribute VB_Name = "modSharing"
' Binding the NSR_ formulas of a workbook from elsewhere to this copy of the add-in.
' This is VBA and not Python so that opening an unrelated workbook starts nothing.
Option Explicit
Option Private Module

Private Const SEPARATORS As String = " (){},;:=<>+-*/^&%@" & vbCr & vbLf

Private mNames As String

Public Sub NsrMend(ByVal book As Workbook)
    Dim stale As Collection
    Dim jobs As Collection
    Dim unbound As Collection
    Dim sheet As Worksheet
    Dim linkedHere As Boolean
    On Error GoTo unreadable
    If book.IsAddin Then Exit Sub
    Set stale = StaleLinks(book, linkedHere)
    Set jobs = New Collection
    For Each sheet In book.Worksheets
        ' Stored values hide an unbound formula, so without a sound link every one is suspect.
        Set unbound = CallsOn(sheet, linkedHere And stale.Count = 0)
        If unbound.Count > 0 Then jobs.Add unbound
    Next sheet
    If jobs.Count > 0 Or stale.Count > 0 Then Rebind book, stale, jobs
    Exit Sub
unreadable:
    ' A workbook that cannot be examined is left as it is.
End Sub

' Each job is the cells to enter again on one sheet.
Private Sub Rebind(ByVal book As Workbook, ByVal stale As Collection, ByVal jobs As Collection)
    Dim protections() As Variant
    Dim link As Variant
    Dim leftOver As String
    Dim wasSaved As Boolean
    Dim hadEvents As Boolean
    Dim calculationMode As Long
    Dim place As Long
    ' Whatever fails, go on to put the protection and Excel's settings back.
    On Error Resume Next
    wasSaved = book.Saved
    hadEvents = Application.EnableEvents
    calculationMode = Application.Calculation
    Application.EnableEvents = False
    Application.Calculation = xlCalculationManual
    ReDim protections(0 To jobs.Count)
    For place = 1 To jobs.Count
        protections(place) = Lift(SheetOf(jobs.Item(place)))
    Next place
    For Each link In stale
        book.ChangeLink CStr(link), ThisWorkbook.FullName, xlLinkTypeExcelLinks
    Next link
    For place = 1 To jobs.Count
        If Not EnterAll(jobs.Item(place), stale) Then
            leftOver = leftOver & vbLf & SheetOf(jobs.Item(place)).Name
        End If
        Reprotect SheetOf(jobs.Item(place)), protections(place)
    Next place
    Application.Calculation = calculationMode
    Application.EnableEvents = hadEvents
    book.Saved = wasSaved
    If Len(leftOver) > 0 And Application.Visible Then
        MsgBox TextNotMended() & leftOver, vbExclamation, ADDIN_TITLE
    End If
End Sub

' The workbook's links to a file with this add-in's name in another folder.
Private Function StaleLinks(ByVal book As Workbook, ByRef linkedHere As Boolean) As Collection
    Dim stale As Collection
    Dim links As Variant
    Dim link As Variant
    Dim ending As String
    Set stale = New Collection
    ending = "\" & LCase$(ThisWorkbook.Name)
    links = book.LinkSources(xlExcelLinks)
    If IsArray(links) Then
        For Each link In links
            If LCase$(link) = LCase$(ThisWorkbook.FullName) Or "\" & LCase$(link) = ending Then
                linkedHere = True
            ElseIf Right$(Replace(LCase$(link), "/", "\"), Len(ending)) = ending Then
                stale.Add CStr(link)
            End If
        Next link
    End If
    Set StaleLinks = stale
End Function

' The cells of a sheet that call an NSR_ function: all of them, or only those that show #NAME?.
Private Function CallsOn(ByVal sheet As Worksheet, ByVal onlyFailed As Boolean) As Collection
    Dim found As Collection
    Dim region As Range
    Dim block As Range
    Set found = New Collection
    Set CallsOn = found
    On Error GoTo unreadable
    Set region = sheet.UsedRange
    ' HasFormula is Null for a mixture. SpecialCells is refused on a protected sheet.
    If IsNull(region.HasFormula) Then
        If Not sheet.ProtectContents Then Set region = region.SpecialCells(xlCellTypeFormulas)
    ElseIf Not region.HasFormula Then
        Exit Function
    End If
    For Each block In region.Areas
        CollectCalls block, onlyFailed, found
    Next block
    Exit Function
unreadable:
    ' Hidden formulas cannot be read, and are left as they are.
End Function

Private Sub CollectCalls(ByVal block As Range, ByVal onlyFailed As Boolean, ByVal found As Collection)
    Dim formulas As Variant
    Dim written As String
    Dim rowAt As Long
    Dim columnAt As Long
    Dim rowCount As Long
    Dim columnCount As Long
    formulas = block.Formula
    rowCount = block.Rows.Count
    columnCount = block.Columns.Count
    For rowAt = 1 To rowCount
        For columnAt = 1 To columnCount
            If IsArray(formulas) Then
                written = CStr(formulas(rowAt, columnAt))
            Else
                written = CStr(formulas)
            End If
            If CallsUs(written) Then
                If NeedsEntry(block.Cells(rowAt, columnAt), onlyFailed) Then
                    found.Add block.Cells(rowAt, columnAt)
                End If
            End If
        Next columnAt
    Next rowAt
End Sub

' Whether a formula calls one of our functions. A sheet, a name, a table's column or another
' add-in's function may also begin with NSR_, as in NSR_10!A1*SQRT(2).
Private Function CallsUs(ByRef written As String) As Boolean
    Dim plain As String
    Dim letter As String
    Dim closer As String
    Dim word As String
    Dim place As Long
    If InStr(1, written, "NSR_", vbTextCompare) = 0 Then Exit Function
    plain = Replace(UCase$(written), "_XLUDF.", "")
    plain = Replace(plain, UCase$(ThisWorkbook.Name) & "'!", "' ")
    plain = Replace(plain, UCase$(ThisWorkbook.Name) & "!", " ")
    For place = 1 To Len(plain)
        letter = Mid$(plain, place, 1)
        If Len(closer) > 0 Then
            If letter = closer Then closer = ""
        ElseIf letter = """" Or letter = "'" Then
            closer = letter
        ElseIf letter = "[" Then
            closer = "]"
        ElseIf InStr(SEPARATORS, letter) = 0 Then
            word = word & letter
        Else
            If letter = "(" Then CallsUs = IsOurs(word)
            If CallsUs Then Exit Function
            word = ""
        End If
    Next place
End Function

Private Function IsOurs(ByVal word As String) As Boolean
    If Left$(word, 4) <> "NSR_" Then Exit Function
    If Len(mNames) = 0 Then mNames = FunctionNames()
    IsOurs = (InStr(mNames, " " & word & " ") > 0)
End Function

Private Function NeedsEntry(ByVal target As Range, ByVal onlyFailed As Boolean) As Boolean
    If Not target.HasFormula Then Exit Function
    If Not onlyFailed Then
        NeedsEntry = True
    ElseIf IsError(target.Value2) Then
        NeedsEntry = (CStr(target.Value2) = CStr(CVErr(xlErrName)))
    End If
End Function

Private Function SheetOf(ByVal job As Collection) As Worksheet
    Set SheetOf = job.Item(1).Worksheet
End Function

Private Function EnterAll(ByVal job As Collection, ByVal stale As Collection) As Boolean
    Dim target As Variant
    If SheetOf(job).ProtectContents Then Exit Function
    EnterAll = True
    For Each target In job
        If Not EnterAgain(target, stale) Then EnterAll = False
    Next target
End Function

' The cell is an Object because Formula2 would not compile in an Excel without dynamic arrays.
Private Function EnterAgain(ByVal target As Object, ByVal stale As Collection) As Boolean
    Dim inTextFormat As Boolean
    On Error GoTo failed
    ' A cell in Text format would keep the formula as text.
    inTextFormat = (target.NumberFormat = "@")
    If inTextFormat Then target.NumberFormat = "General"
    If target.HasArray And Not NsrSpills(target) Then
        If target.Address = target.CurrentArray.Cells(1, 1).Address Then
            target.CurrentArray.FormulaArray = WithoutPaths(target.FormulaArray, stale)
        End If
    ElseIf HasFormula2(target) Then
        target.Formula2 = WithoutPaths(target.Formula2, stale)
    Else
        target.Formula = WithoutPaths(target.Formula, stale)
    End If
    EnterAgain = True
failed:
    If inTextFormat Then target.NumberFormat = "@"
End Function

Public Function NsrSpills(ByVal target As Object) As Boolean
    On Error Resume Next
    NsrSpills = target.HasSpill
End Function

Private Function HasFormula2(ByVal target As Object) As Boolean
    On Error Resume Next
    HasFormula2 = (Len(target.Formula2) > 0)
End Function

' Where ChangeLink did not succeed, the formula still reads 'C:\...\nsr.xlam'!NSR_FCR(...).
' One that was saved by an Excel without the add-in may read _xludf.NSR_FCR(...).
Private Function WithoutPaths(ByVal written As String, ByVal stale As Collection) As String
    Dim link As Variant
    For Each link In stale
        written = Replace(written, "'" & Replace(link, "'", "''") & "'!", "", 1, -1, vbTextCompare)
    Next link
    WithoutPaths = Replace(written, "_xludf.NSR_", "NSR_", 1, -1, vbTextCompare)
End Function

' Lift a protection that has no password, and give its options. One with a password stays.
Private Function Lift(ByVal sheet As Worksheet) As Variant
    Dim allowed As Variant
    On Error GoTo hasPassword
    If Not sheet.ProtectContents Then Exit Function
    With sheet.Protection
        allowed = Array(sheet.ProtectDrawingObjects, sheet.ProtectScenarios, sheet.ProtectionMode, _
            .AllowFormattingCells, .AllowFormattingColumns, .AllowFormattingRows, _
            .AllowInsertingColumns, .AllowInsertingRows, .AllowInsertingHyperlinks, _
            .AllowDeletingColumns, .AllowDeletingRows, .AllowSorting, .AllowFiltering, _
            .AllowUsingPivotTables)
    End With
    ' With the argument left out, Excel would ask for the password.
    sheet.Unprotect ""
    Lift = allowed
    Exit Function
hasPassword:
    Lift = Empty
End Function

Private Sub Reprotect(ByVal sheet As Worksheet, ByVal allowed As Variant)
    If Not IsArray(allowed) Then Exit Sub
    sheet.Protect DrawingObjects:=allowed(0), Contents:=True, Scenarios:=allowed(1), _
        UserInterfaceOnly:=allowed(2), AllowFormattingCells:=allowed(3), _
        AllowFormattingColumns:=allowed(4), AllowFormattingRows:=allowed(5), _
        AllowInsertingColumns:=allowed(6), AllowInsertingRows:=allowed(7), _
        AllowInsertingHyperlinks:=allowed(8), AllowDeletingColumns:=allowed(9), _
        AllowDeletingRows:=allowed(10), AllowSorting:=allowed(11), _
        AllowFiltering:=allowed(12), AllowUsingPivotTables:=allowed(13)
End Sub
