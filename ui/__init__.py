"""What users see: reports, layer styles, icons, the menu and dialogs."""
