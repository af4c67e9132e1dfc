"""The service-public.fr guide: importing it, finding the right sheet, and telling it aloud."""
