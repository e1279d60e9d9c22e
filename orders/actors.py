"""Who does something to a request."""

from dataclasses import dataclass

from accounts.models import ApiClient, User


@dataclass(frozen=True, slots=True)
class Actor:
    """A member of staff, an API client or, with neither, the customer through the private link."""

    user: User | None = None
    client: ApiClient | None = None

    @property
    def name(self) -> str:
        if self.user:
            return self.user.display_name
        return self.client.name if self.client else ""


CUSTOMER = Actor()
