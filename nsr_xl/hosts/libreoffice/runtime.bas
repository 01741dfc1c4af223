Option Explicit

' Every 16 instructions, Basic lets LibreOffice handle its pending events. One that reads the cell
' being calculated takes it for a circular reference, and leaves Err:522 behind. So each function
' that a cell calls begins with EnableReschedule False.
Global NsrXlBridge As Object
Global NsrXlWarned As Boolean

' Every failure must end in Failed: Calc shows 0 for a macro that stops on an error.
Private Function NsrXlCall(functionName As String, arguments As Variant) As Variant
    Dim answer As Variant
    On Error GoTo Failed
    If IsNull(NsrXlBridge) Then NsrXlBridge = NsrXlConnect()
    answer = NsrXlBridge.callFunction(functionName, arguments)
    If IsArray(answer) Then
        NsrXlCall = NsrXlTable(answer)
    Else
        NsrXlCall = answer
    End If
    Exit Function
Failed:
    NsrXlCall = NsrXlFailure()
End Function

' Loading the file directly spares an extension, which root cannot install for one user.
Private Function NsrXlConnect() As Object
    Dim loader As Object, noKey As Object
    If NsrXlWarned Then Exit Function
    If NsrXlForeignPython() Then
        NsrXlWarned = True
        MsgBox "The NSR_ functions cannot run, because LibreOffice was started from an activated " _
            & "Python environment. Close it, and open it from the desktop's menu." & Chr(10) & Chr(10) _
            & "Las funciones NSR_ no pueden ejecutarse porque LibreOffice se inició desde un entorno " _
            & "de Python activado. Ciérrelo y ábralo desde el menú del escritorio.", 48, "nsr-xl"
        Exit Function
    End If
    loader = CreateUnoService("com.sun.star.loader.Python")
    NsrXlConnect = loader.activate("", "", NsrXlFolder("$(user)") & "/nsr-xl/bridge.py", noKey)
End Function

Private Function NsrXlFolder(variable As String) As String
    NsrXlFolder = CreateUnoService("com.sun.star.util.PathSubstitution").getSubstituteVariableValue(variable)
End Function

' A Linux system's LibreOffice takes its Python library from beside the first python3 on PATH.
' In another environment's it finds no uno module, and fails in a way that On Error cannot catch.
Private Function NsrXlForeignPython() As Boolean
    Dim folder As Variant, minor As Long, landmark As String
    If Not FileExists("/proc/version") Or FileExists(NsrXlFolder("$(prog)") & "/python.bin") Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            If folder = "/usr/bin" Or folder = "/bin" Or folder = "/usr/sbin" Then Exit Function
            NsrXlForeignPython = FileExists(folder & "/../pyvenv.cfg")
            For minor = 8 To 30
                landmark = "/lib/python3." & minor & "/os.py"
                If FileExists(folder & "/.." & landmark) And FileExists("/usr" & landmark) Then NsrXlForeignPython = True
            Next
            Exit Function
        End If
    Next
End Function

' UNO gives an array of rows, and Calc takes an array of two dimensions.
Private Function NsrXlTable(rows As Variant) As Variant
    Dim y As Long, x As Long, row As Variant
    Dim table(UBound(rows), UBound(rows(0))) As Variant
    For y = 0 To UBound(rows)
        row = rows(y)
        For x = 0 To UBound(row)
            table(y, x) = row(x)
        Next
    Next
    NsrXlTable = table
End Function

' Calc shows #VALUE! for an array of three dimensions. CVErr would not give an error.
Private Function NsrXlFailure() As Variant
    Dim cube(0, 0, 0) As Variant
    NsrXlFailure = cube
End Function

' For the toolbar. The steps open in a new workbook, and an answer says why they did not.
Sub NsrXlExplain
    Dim bridge As Object, answer As String
    EnableReschedule False
    On Error GoTo Failed
    ' Not NsrXlBridge, which cells use meanwhile: Basic skips a call to a method that is running.
    bridge = NsrXlConnect()
    answer = bridge.callFunction("explain", Array(ThisComponent))
    If answer <> "" Then MsgBox answer, 48, "nsr-xl"
    Exit Sub
Failed:
    MsgBox "The cell could not be explained. Run: nsr-xl doctor" & Chr(10) _
        & "No se pudo explicar la celda. Ejecute: nsr-xl doctor", 48, "nsr-xl"
End Sub

Function NsrXlEcho(value)
    EnableReschedule False
    NsrXlEcho = NsrXlCall("echo", Array(value))
End Function

' For the toolbar. Excel saves a call to its add-in as [1]!NSR_FCR(...).
Sub NsrXlRelink
    Dim sheet As Object, cells As Object
    NsrXlRelinkNames ThisComponent.NamedRanges
    For Each sheet In ThisComponent.Sheets
        NsrXlRelinkNames sheet.NamedRanges
        cells = sheet.queryContentCells(com.sun.star.sheet.CellFlags.FORMULA).Cells.createEnumeration()
        Do While cells.hasMoreElements()
            NsrXlRelinkCell sheet, cells.nextElement()
        Loop
    Next
    ThisComponent.calculateAll()
End Sub

Private Sub NsrXlRelinkNames(names As Object)
    Dim entry As Object
    For Each entry In names
        If NsrXlPlain(entry.Content) <> entry.Content Then entry.Content = NsrXlPlain(entry.Content)
    Next
End Sub

Private Sub NsrXlRelinkCell(sheet As Object, cell As Object)
    Dim plain As String, block As Object
    plain = NsrXlPlain(cell.Formula)
    If plain = cell.Formula Then Exit Sub
    If Left(plain, 1) = "{" Then
        block = sheet.createCursorByRange(cell)
        block.collapseToCurrentArray()
        block.setArrayFormula(Mid(plain, 2, Len(plain) - 2))
    Else
        cell.Formula = plain
    End If
End Sub

' Every second piece lies between quotes: it is the user's text, and stays as it is.
Private Function NsrXlPlain(formula As String) As String
    Dim pieces As Variant, i As Long, link As Long, opening As Long
    pieces = Split(formula, """")
    For i = 0 To UBound(pieces) Step 2
        Do
            link = InStr(pieces(i), "]!NSR_")
            opening = link
            Do While opening > 0
                If Mid(pieces(i), opening, 1) = "[" Then Exit Do
                opening = opening - 1
            Loop
            If opening = 0 Then Exit Do
            pieces(i) = Left(pieces(i), opening - 1) & Mid(pieces(i), link + 2)
        Loop
    Next
    NsrXlPlain = Join(pieces, """")
End Function
