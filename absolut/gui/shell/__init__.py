"""The main window: tabs, menus, files, appearance and messages."""
