"""What all tabs are built from: theme, charts, tables, fields, the player, background tasks and export."""
