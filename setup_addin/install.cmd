@echo off
rem Double-click to install nsr-xl. / Haga doble clic para instalar nsr-xl.
setlocal
if not exist "%~dp0..\pyproject.toml" goto zipped
set "NSR_PYTHON=py -3"
%NSR_PYTHON% --version >nul 2>&1
if not "%errorlevel%"=="0" set "NSR_PYTHON=python"
%NSR_PYTHON% --version >nul 2>&1
if not "%errorlevel%"=="0" goto missing
%NSR_PYTHON% "%~dp0__main__.py" %*
set "NSR_STATUS=%errorlevel%"
pause
exit /b %NSR_STATUS%

:zipped
echo Extract the whole ZIP file first, and run this from the extracted folder.
echo Extraiga primero todo el archivo ZIP y ejecute esto desde la carpeta resultante.
pause
exit /b 2

:missing
echo Install Python 3.11 or newer from python.org, and run this again.
echo Instale Python 3.11 o posterior desde python.org y ejecute esto de nuevo.
pause
exit /b 2
