Attribute VB_Name = "modPython"
' The one connection to Python, through xlwings' DLL.
' What runs comes from the user's own settings alone: no workbook, sheet or folder is consulted.
Option Explicit
Option Private Module

' The builder writes the version of xlwings in place of the braces.
#If Win64 Then
    Private Const DLL_NAME As String = "xlwings64-{xlwings}.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-{xlwings}.dll" (ByRef outcome As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#Else
    Private Const DLL_NAME As String = "xlwings32-{xlwings}.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-{xlwings}.dll" (ByRef outcome As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibrary Lib "kernel32" Alias "LoadLibraryA" (ByVal libraryPath As String) As LongPtr

Private Const STOP_SERVER As Long = -1
Private Const START_SERVER As Long = 1
Private Const REFUSAL As Long = 1000

Private mPython As Object
Private mCommand As String
Private mStarts As Long
Private mFailure As String
Private mLastError As String
Private mTold As Boolean

' Run a procedure of server.py. The request is an array: its name, then its arguments.
' Gives a value or a two-dimensional array, or raises an error that says why not.
Public Function NsrAsk(ByVal request As Variant) As Variant
    Dim reply As Variant
    Dim probe As Variant
    If mPython Is Nothing Then Connect
    If Not Crossed(request, reply) Then
        ' If Python still answers, the fault is in the request and a new Python would not help.
        If Crossed(Array("version"), probe) Then Err.Raise REFUSAL, ADDIN_TITLE, mLastError
        Connect
        If Not Crossed(request, reply) Then Err.Raise REFUSAL, ADDIN_TITLE, mLastError
    End If
    NsrAsk = Unpacked(reply)
End Function

' Say why Python did not start, once, however many cells ask.
Public Sub NsrTellOnce()
    If mTold Or Len(mFailure) = 0 Then Exit Sub
    ' Nobody can close a dialog of a hidden Excel.
    If Not Application.Visible Then Exit Sub
    mTold = True
    MsgBox mFailure, vbExclamation, ADDIN_TITLE
End Sub

' Allow another attempt to start Python. True if the last one had failed.
Public Function NsrForgetFailure() As Boolean
    NsrForgetFailure = (Len(mFailure) > 0)
    mFailure = ""
End Function

' For nsr-xl doctor: why Python cannot be reached, or nothing if it can.
Public Function NsrProblem() As String
    On Error GoTo failed
    NsrAsk Array("version")
    Exit Function
failed:
    NsrProblem = Err.Description
End Function

Private Sub Connect()
    ' A failure is kept, because a new attempt for each cell could hold Excel for hours.
    If Len(mFailure) = 0 Then mFailure = StartPython()
    If Len(mFailure) > 0 Then
        Set mPython = Nothing
        Err.Raise REFUSAL, ADDIN_TITLE, mFailure
    End If
    mTold = False
End Sub

' Gives the cause of a failure, or nothing.
Private Function StartPython() As String
    Dim commandLine As String
    Dim libraryPath As String
    Dim installed As String
    Dim cause As String
    Dim outcome As Variant
    Dim returned As Long
    On Error GoTo failed
    Set mPython = Nothing
    commandLine = GetSetting(SETTINGS_APP, SETTINGS_SECTION, "Command", "")
    If Len(commandLine) = 0 Then
        StartPython = TextNotInstalled()
        Exit Function
    End If
    libraryPath = GetSetting(SETTINGS_APP, SETTINGS_SECTION, "Libraries", "") & "\" & DLL_NAME
    If LoadLibrary(libraryPath) = 0 Then
        StartPython = Replace(TextNoLibrary(), "{path}", libraryPath)
        Exit Function
    End If
    ' The DLL notices only some of the ways in which a server dies, so drop what it holds.
    If Len(mCommand) > 0 Then returned = XLPyDLLActivateAuto(outcome, mCommand, STOP_SERVER)
    ' It gives each command text one COM class, and starts nothing while that class is registered,
    ' as a killed server's may stay. So each start ends in a word of its own, which Python ignores.
    ' The time is in it because resetting the VBA project clears the count but not the DLL.
    mStarts = mStarts + 1
    mCommand = commandLine & " " & CStr(CLng(Timer)) & "-" & CStr(mStarts)
    returned = XLPyDLLActivateAuto(outcome, mCommand, START_SERVER)
    If returned <> 0 Then Err.Raise REFUSAL, ADDIN_TITLE, CStr(outcome)
    Set mPython = outcome
    installed = Unpacked(mPython.CallUDF(SERVER_MODULE, "ask", Array("version")))
    If installed <> ADDIN_VERSION Then StartPython = Replace(TextVersions(), "{package}", installed)
    Exit Function
failed:
    ' Read first: calling another procedure clears Err.
    cause = Left$(Err.Description, 600)
    StartPython = TextNoPython() & vbLf & vbLf & cause
End Function

Private Function Crossed(ByRef request As Variant, ByRef reply As Variant) As Boolean
    On Error GoTo failed
    ' No workbook and no caller go along: xlwings would query both through COM on every call.
    ' The parentheses pass the request by value.
    reply = mPython.CallUDF(SERVER_MODULE, "ask", (request))
    Crossed = True
    Exit Function
failed:
    mLastError = Err.Description
End Function

' A reply is flat: rows, columns, then the values row by row. See wire.py.
Private Function Unpacked(ByRef reply As Variant) As Variant
    Dim grid() As Variant
    Dim rowCount As Long
    Dim columnCount As Long
    Dim rowAt As Long
    Dim columnAt As Long
    rowCount = reply(0)
    columnCount = reply(1)
    If rowCount < 0 Then Err.Raise REFUSAL, ADDIN_TITLE, CStr(reply(2))
    If rowCount = 0 Then
        Unpacked = CellValue(reply(2))
        Exit Function
    End If
    ReDim grid(1 To rowCount, 1 To columnCount)
    For rowAt = 1 To rowCount
        For columnAt = 1 To columnCount
            grid(rowAt, columnAt) = CellValue(reply(1 + (rowAt - 1) * columnCount + columnAt))
        Next columnAt
    Next rowAt
    Unpacked = grid
End Function

' Numbers arrive as Double. A whole-number type marks an error, which Python cannot make itself.
Private Function CellValue(ByVal sent As Variant) As Variant
    Select Case VarType(sent)
        Case vbDouble, vbString, vbBoolean
            CellValue = sent
        Case vbLong, vbInteger
            CellValue = CVErr(sent)
        Case Else
            CellValue = CVErr(xlErrValue)
    End Select
End Function
