// The code of the spec's last section.
