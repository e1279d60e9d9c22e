"""The supplier, as customers see it in e-mails and documents."""

from config.settings.environment import env

COMPANY_NAME = env.str("COMPANY_NAME", "Clutchwork")
COMPANY_ADDRESS = env.str("COMPANY_ADDRESS", "", multiline=True)
COMPANY_LOGO = env.str("COMPANY_LOGO", "")
