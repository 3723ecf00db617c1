"""GF sources written from converted trees."""
