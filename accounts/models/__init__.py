from accounts.models.users import CATALOGUE_EDITORS, SALES_ENGINEERS, User

__all__ = ["CATALOGUE_EDITORS", "SALES_ENGINEERS", "User"]
