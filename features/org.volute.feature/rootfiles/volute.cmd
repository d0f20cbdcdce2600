@echo off
rem Starts the installed product on Windows.
setlocal EnableExtensions DisableDelayedExpansion
set "install=%~dp0"
set "install=%install:~0,-1%"

set "java="
if defined JAVA_HOME call :consider "%JAVA_HOME:"=%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :consider "%%~dp$PATH:J.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto") do (
  for /d %%H in ("%ProgramFiles%\%%~V\*") do call :consider "%%~H"
)
if not defined java (
  echo volute: No Java 21 or later was found. Install one, or set JAVA_HOME to one. 1>&2
  exit /b 3
)

rem Guice prints a warning without this, from Java 24 on.
set "options="
if %major% GEQ 23 set "options=--sun-misc-unsafe-memory-access=allow"

rem Volute writes UTF-8. The console's own code page is put back afterwards.
set "page="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "page=%%P"
if defined page chcp 65001 >nul <nul
"%java%" -XX:-UsePerfData -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.25 -XX:+UseSerialGC %options% %VOLUTE_JAVA_OPTIONS% "-Dvolute.install=%install%" -cp "%install%\plugins\*" org.volute.cli.internal.VoluteMain %*
set "code=%ERRORLEVEL%"
if defined page chcp %page% >nul <nul
exit /b %code%

rem Takes the Java in this folder, if it is the first that is new enough.
:consider
if defined java exit /b
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
set "major=0"
for /f "usebackq tokens=1,2 delims==." %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set "major=%%B"
set "major=%major:"=%"
if %major% GEQ 21 set "java=%~1\bin\java.exe"
exit /b
