"""The command: flags in, a result out."""
