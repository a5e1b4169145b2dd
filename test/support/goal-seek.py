"""Runs LibreOffice's Goal Seek on a workbook's first sheet, and prints the value that it finds.

goal-seek.py PROFILE_FLAG FILE_URL RESULT_CELL TARGET INPUT_CELL
"""
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

profile, url, result, target, changing = sys.argv[1:]
pipe = f"pipe,name=goal-seek-{os.getpid()};urp;"
office = subprocess.Popen(["soffice", profile, "--headless", f"--accept={pipe}"])
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")

context = None
while not context:
    try:
        context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
    except NoConnectException:
        if office.poll() is not None:
            raise
        time.sleep(0.2)

desktop = context.ServiceManager.createInstance("com.sun.star.frame.Desktop")
hidden = PropertyValue(Name="Hidden", Value=True)
try:
    book = desktop.loadComponentFromURL(url, "_blank", 0, (hidden,))
    cells = [book.Sheets[0][name].CellAddress for name in (result, changing)]
    print(book.seekGoal(*cells, target).Result)
    book.close(True)
finally:
    desktop.terminate()
    office.wait()
