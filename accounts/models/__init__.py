from accounts.models.clients import CUSTOMER_SCOPES, ApiClient, ApiKey, Scope, StoredAnswer
from accounts.models.counts import RateCount
from accounts.models.users import CATALOGUE_EDITORS, SALES_ENGINEERS, User

__all__ = [
    "CATALOGUE_EDITORS",
    "CUSTOMER_SCOPES",
    "SALES_ENGINEERS",
    "ApiClient",
    "ApiKey",
    "RateCount",
    "Scope",
    "StoredAnswer",
    "User",
]
