"""Days and plans as tables: workbooks, CSV files and the course's plan text."""
