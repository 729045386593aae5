"""The build of wstrread.pyz. start.py and importer.py go into it."""
