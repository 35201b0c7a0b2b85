@echo off
rem Registers Trasllat, where this folder now is, for this user: its file types and a Start menu entry.
rem "install.cmd /remove" takes them away again.
setlocal
set "program=%~dp0trasllat-workbench.exe"
set "classes=HKCU\Software\Classes"
set "shortcut=%APPDATA%\Microsoft\Windows\Start Menu\Programs\Trasllat.lnk"
set "documents=.docx .odt .rtf .html .htm .txt"
if /i "%~1"=="/remove" goto remove

call :kind Trasllat.Job "Trasllat job"
if errorlevel 1 goto failed
call :kind Trasllat.Rules "Trasllat rules"
call :kind Trasllat.Document "Document"
reg add "%classes%\.trjob" /ve /d Trasllat.Job /f >nul
rem Other programs use these suffixes too, so Trasllat only joins their "Open with" lists.
for %%s in (.trf .pat) do reg add "%classes%\%%s\OpenWithProgids" /v Trasllat.Rules /f >nul
for %%s in (%documents%) do reg add "%classes%\%%s\OpenWithProgids" /v Trasllat.Document /f >nul
powershell -NoProfile -Command "$s = (New-Object -ComObject WScript.Shell).CreateShortcut($env:shortcut); $s.TargetPath = $env:program; $s.Save()"
echo Trasllat is registered. If you move this folder, run this again.
exit /b 0

:kind
reg add "%classes%\%1" /ve /d %2 /f >nul
reg add "%classes%\%1\DefaultIcon" /ve /d "%program%,0" /f >nul
reg add "%classes%\%1\shell\open\command" /ve /d ^"\"%program%\" \"%%1\"^" /f >nul
exit /b %errorlevel%

:failed
echo Trasllat could not be registered. It still runs from this folder.
exit /b 1

:remove
for %%k in (Trasllat.Job Trasllat.Rules Trasllat.Document .trjob) do reg delete "%classes%\%%k" /f >nul 2>nul
for %%s in (.trf .pat) do reg delete "%classes%\%%s\OpenWithProgids" /v Trasllat.Rules /f >nul 2>nul
for %%s in (%documents%) do reg delete "%classes%\%%s\OpenWithProgids" /v Trasllat.Document /f >nul 2>nul
if exist "%shortcut%" del "%shortcut%"
echo Trasllat is no longer registered, and you can delete this folder.
exit /b 0
