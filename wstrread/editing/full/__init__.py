"""The full editor of --edit: commands under readline's names, and the keymaps that bind them."""
