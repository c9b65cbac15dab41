"""Reading and writing users' files: archives, tables, exports, reports."""
