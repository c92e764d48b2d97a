@echo off
rem Runs Articula from this checkout, and builds it first when the sources are newer than the jar.
rem ARTICULA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "ARTICULA_ROOT=%~dp0"
set "ARTICULA_JAR=%~dp0target\launcher\build\articula-cli.jar"
set "ARTICULA_JAVA=java"
if defined JAVA_HOME set "ARTICULA_JAVA=%JAVA_HOME%\bin\java"

if not exist "%ARTICULA_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:ARTICULA_JAR).LastWriteTimeUtc; $sources = @(Get-Item -LiteralPath ($env:ARTICULA_ROOT + 'pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($env:ARTICULA_ROOT + 'src\main')); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo articula: building; later runs start at once 1>&2
pushd "%ARTICULA_ROOT%"
if exist target\launcher rmdir /s /q target\launcher
call mvn -B -q -Dquick package 1>&2 <nul
set "ARTICULA_BUILT=%errorlevel%"
popd
if "%ARTICULA_BUILT%"=="0" goto run
echo articula: the build failed; it needs JDK 17 or later and Maven 1>&2
exit /b 2

:run
"%ARTICULA_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:SoftRefLRUPolicyMSPerMB=10 %ARTICULA_OPTS% -jar "%ARTICULA_JAR%" %*
exit /b %errorlevel%
