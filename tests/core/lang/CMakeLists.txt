twinprint_tests(lang twinprint_lang)
