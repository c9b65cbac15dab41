"""Each module here is the subcommand of its name, and holds it as `command`. It is loaded only when used."""
