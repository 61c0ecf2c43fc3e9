"""What every room needs and none owns: text, errors, messages, files. It knows no music."""
