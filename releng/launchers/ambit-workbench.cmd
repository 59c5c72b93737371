@echo off
rem Opens the workbench, without keeping a console.
setlocal
set AMBIT_WINDOW=true
call "%~dp0ambit.cmd" %*
