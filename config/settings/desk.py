"""The supplier, as customers see it in e-mails and documents."""

from config.settings.environment import env

COMPANY_NAME = env.str("COMPANY_NAME", "Clutchwork")
COMPANY_ADDRESS = env.str("COMPANY_ADDRESS", "", multiline=True)
COMPANY_LOGO = env.str("COMPANY_LOGO", "")

DEFAULT_FROM_EMAIL = env.str("DEFAULT_FROM_EMAIL", "clutchwork@localhost")
# Told of every new request, message and decision. Customers' replies go there too.
DESK_EMAIL = env.str("DESK_EMAIL", "sales@localhost")
# What a new quotation starts from.
CURRENCY = env.str("CURRENCY", "EUR").upper()
QUOTATION_DAYS = env.int("QUOTATION_DAYS", 30)
QUOTATION_TERMS = env.str("QUOTATION_TERMS", "", multiline=True)
