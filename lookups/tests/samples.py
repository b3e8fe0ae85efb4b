SAMPLES = {
    "lu_country": lambda t, n: {"group": f"X{n}", "name": f"Country {n}"},
    "lu_country_subdivision": lambda t, n: {"group": f"XA-{n}", "name": f"Province {n}"},
    "lu_time_zone": lambda t, n: {"group": f"Sample/Zone_{n}"},
}

NOT_TYPES = {"GlobalRevision": "holds one random token per lookup type"}
