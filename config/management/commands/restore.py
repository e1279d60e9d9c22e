from config.backups.command import ArchiveCommand
from config.backups.restoring import restore_backup


class Command(ArchiveCommand):
    help = "Restores a backup of this or an earlier release into an empty database, SQLite or PostgreSQL."
    action, done = staticmethod(restore_backup), "Restored"
