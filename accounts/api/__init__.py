"""What an API view needs to know its caller. Every route accepts a key; `needs` makes one compulsory.

class Things(APIView):
    @extend_schema(responses={201: ThingSerializer})
    @needs(Scope.CATALOG)
    @idempotent
    def post(self, request):
        thing = make_thing(client=key_of(request).client)

The schema learns the security, the header and the 401, 403, 409, 422 and 429 replies from the decorators.
"""

from accounts.api.idempotency import idempotent
from accounts.api.scopes import key_of, needs
from accounts.models import Scope

__all__ = ["Scope", "idempotent", "key_of", "needs"]
