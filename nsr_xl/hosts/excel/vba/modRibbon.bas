Attribute VB_Name = "modRibbon"
' The ribbon's buttons. Their work is in actions.py and explaining.py.
Option Explicit
Option Private Module

Private Const WIDEST_COLUMN As Double = 70

Public Sub NsrOnNew(control As IRibbonControl)
    On Error GoTo failed
    OpenUnsaved NsrAsk(Array("new_workbook", ADDIN_LANGUAGE, control.Tag))
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

Public Sub NsrOnExplain(control As IRibbonControl)
    Dim target As Range
    Dim origin As Range
    Dim expressions As Variant
    Dim request() As Variant
    Dim place As Long
    On Error GoTo failed
    Set target = Application.ActiveCell
    If target Is Nothing Then Err.Raise 1000, ADDIN_TITLE, TextNoCell()
    Set origin = FormulaCell(target)
    expressions = NsrAsk(Array("expressions_in", ADDIN_LANGUAGE, origin.Formula))
    ReDim request(0 To 5 + UBound(expressions, 1))
    request(0) = "explain_cell"
    request(1) = ADDIN_LANGUAGE
    request(2) = origin.Formula
    request(3) = target.Value2
    request(4) = target.Row - origin.Row
    request(5) = target.Column - origin.Column
    For place = 1 To UBound(expressions, 1)
        If Len(expressions(place, 1)) > 0 Then
            request(5 + place) = NsrValueOf(target.Worksheet.Evaluate(CStr(expressions(place, 1))))
        End If
    Next place
    ShowTable NsrAsk(request)
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

Public Sub NsrOnPortable(control As IRibbonControl)
    Dim book As Workbook
    Dim copyPath As String
    On Error GoTo failed
    Set book = Application.ActiveWorkbook
    If book Is Nothing Then Err.Raise 1000, ADDIN_TITLE, TextNoCell()
    ' A copy holds the unsaved changes, and has a path even when the workbook is in OneDrive.
    copyPath = NsrAsk(Array("place_for_copy", ADDIN_LANGUAGE, book.Name, book.FileFormat))
    book.SaveCopyAs copyPath
    OpenUnsaved NsrAsk(Array("portable_copy", ADDIN_LANGUAGE, copyPath))
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

Public Sub NsrOnReport(control As IRibbonControl)
    Dim book As Workbook
    Dim target As Variant
    Dim copyPath As String
    On Error GoTo failed
    Set book = Application.ActiveWorkbook
    If book Is Nothing Then Err.Raise 1000, ADDIN_TITLE, TextNoCell()
    target = Application.GetSaveAsFilename("", "PDF (*.pdf),*.pdf,Word (*.docx),*.docx")
    If VarType(target) <> vbString Then Exit Sub
    copyPath = NsrAsk(Array("place_for_copy", ADDIN_LANGUAGE, book.Name, book.FileFormat))
    book.SaveCopyAs copyPath
    NsrAsk Array("report", ADDIN_LANGUAGE, copyPath, target)
    ThisWorkbook.FollowHyperlink CStr(target)
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

Public Sub NsrOnReference(control As IRibbonControl)
    On Error GoTo failed
    ' Not opened by Python: Excel ends Python's child processes when it closes.
    ThisWorkbook.FollowHyperlink CStr(NsrAsk(Array("reference_page", ADDIN_LANGUAGE)))
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

Public Sub NsrOnCheck(control As IRibbonControl)
    Dim hadFailed As Boolean
    On Error GoTo failed
    hadFailed = NsrForgetFailure()
    ShowTable NsrAsk(Array("check_installation", ADDIN_LANGUAGE))
    If hadFailed Then Application.CalculateFull
    Exit Sub
failed:
    MsgBox Err.Description, vbExclamation, ADDIN_TITLE
End Sub

' The cell that holds the formula whose result reaches this one.
Private Function FormulaCell(ByVal target As Object) As Range
    If NsrSpills(target) Then
        Set FormulaCell = target.SpillParent
    ElseIf target.HasArray Then
        Set FormulaCell = target.CurrentArray.Cells(1, 1)
    Else
        Set FormulaCell = target
    End If
End Function

' The user chooses where to save it, so no file of theirs is ever overwritten.
Private Sub OpenUnsaved(ByVal scratchPath As String)
    NsrMend Application.Workbooks.Add(scratchPath)
    NsrAsk Array("discard", ADDIN_LANGUAGE)
End Sub

Private Sub ShowTable(ByRef grid As Variant)
    Dim book As Workbook
    Dim sheet As Worksheet
    Dim rowAt As Long
    Dim columnAt As Long
    Set book = Application.Workbooks.Add(xlWBATWorksheet)
    Set sheet = book.Worksheets(1)
    For rowAt = 1 To UBound(grid, 1)
        For columnAt = 1 To UBound(grid, 2)
            If VarType(grid(rowAt, columnAt)) <> vbString Then
                sheet.Cells(rowAt, columnAt).Value = grid(rowAt, columnAt)
            ElseIf Len(grid(rowAt, columnAt)) > 0 Then
                ' The apostrophe keeps text from becoming a formula or a date.
                sheet.Cells(rowAt, columnAt).Value = "'" & grid(rowAt, columnAt)
            End If
        Next columnAt
    Next rowAt
    sheet.Rows(1).Font.Bold = True
    sheet.UsedRange.Columns.AutoFit
    For columnAt = 1 To UBound(grid, 2)
        If sheet.Columns(columnAt).ColumnWidth > WIDEST_COLUMN Then
            sheet.Columns(columnAt).ColumnWidth = WIDEST_COLUMN
        End If
    Next columnAt
    sheet.UsedRange.WrapText = True
    book.Saved = True
End Sub
