import os

from django.core.wsgi import get_wsgi_application

from jobs import embedded

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
application = get_wsgi_application()
embedded.start_unless_brokered()
