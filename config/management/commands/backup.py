from config.backups.command import ArchiveCommand
from config.backups.writing import write_backup


class Command(ArchiveCommand):
    help = "Writes the database and the stored files to one ZIP file. The site may keep running."
    action, done = staticmethod(write_backup), "Wrote"
