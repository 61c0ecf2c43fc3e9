"""Excel's workbooks. Their XML is edited in place, so that charts, images and macros survive."""
