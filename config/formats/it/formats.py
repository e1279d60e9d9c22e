"""Django capitalises the full names of months and days, which Italian does not."""

DATE_FORMAT = "j b Y"
DATETIME_FORMAT = "j b Y, H:i"
