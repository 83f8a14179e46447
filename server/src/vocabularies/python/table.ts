// Made by `node scripts/tables/python.js` from the programs themselves. Do not edit.
export const VERSIONS = {
  setuptools: "84.0",
  pytest: "9.1",
  mypy: "2.3",
  flake8: "7.3",
  coverage: "7.16",
  tox: "4.50",
};

/** By program and section, then by type. "|" joins a key's spellings, and "." marks a key that is undocumented. */
export const KEYS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "coverage:html": { boolean: "show_contexts skip_covered skip_empty", text: "directory extra_css title" },
  "coverage:json": { boolean: "pretty_print show_contexts", text: "output" },
  "coverage:lcov": { boolean: "line_checksums", text: "output" },
  "coverage:report": {
    boolean: "ignore_errors include_namespace_packages show_missing skip_covered skip_empty",
    integer: "precision",
    number: "fail_under",
    text: "contexts exclude_also exclude_lines format include omit partial_also partial_branches partial_branches_always sort",
  },
  "coverage:run": {
    boolean: "branch cover_pylib parallel relative_files sigterm timid",
    text: "command_line concurrency context core data_file debug debug_file disable_warnings dynamic_context include omit patch plugins source source_dirs source_pkgs",
  },
  "coverage:xml": { integer: "package_depth", text: "output" },
  "flake8:flake8": {
    boolean:
      "count disable-noqa|disable_noqa doctests hang-closing|hang_closing show-source|show_source statistics tee",
    integer:
      "indent-size|indent_size max-complexity|max_complexity max-doc-length|max_doc_length max-line-length|max_line_length quiet",
    text: "builtins exclude extend-exclude|extend_exclude extend-ignore|extend_ignore extend-select|extend_select filename format ignore jobs per-file-ignores|per_file_ignores select",
  },
  "mypy:module": {
    boolean:
      "allow_any_generics allow_any_unimported allow_incomplete_defs allow_redefinition allow_redefinition_new allow_redefinition_old allow_subclassing_any allow_untyped_calls allow_untyped_decorators allow_untyped_defs allow_untyped_globals check_untyped_defs debug_cache disallow_any_decorated disallow_any_explicit disallow_any_expr disallow_any_generics disallow_any_unimported disallow_incomplete_defs disallow_redefinition disallow_redefinition_old disallow_subclassing_any disallow_untyped_calls disallow_untyped_decorators disallow_untyped_defs disallow_untyped_globals extra_checks follow_imports_for_stubs follow_untyped_imports ignore_errors ignore_missing_imports implicit_optional implicit_reexport local_partial_types mypyc no_check_untyped_defs no_extra_checks no_implicit_optional no_implicit_reexport no_local_partial_types no_strict_equality no_strict_equality_for_none no_strict_optional no_warn_no_return no_warn_return_any no_warn_unreachable no_warn_unused_ignores strict_concatenate strict_equality strict_equality_for_none strict_optional warn_no_return warn_return_any warn_unreachable warn_unused_ignores",
    text: "always_false always_true disable_error_code enable_error_code follow_imports",
  },
  "mypy:mypy": {
    boolean:
      ".allow_empty_bodies .bazel .debug_serialize .disable_bytearray_promotion .disable_expression_cache .disable_memoryview_promotion .disallow_empty_bodies .dump_build_stats .dump_deps .dump_graph .dump_inference_stats .dump_type_stats .export_ref_info .export_types .fast_exit .fast_module_lookup .fine_grained_incremental .ignore_missing_imports_per_module .include_docstrings .inspections .logical_deps .mypyc_skip_c_generation .no_fast_exit .no_fast_module_lookup .old_type_inference .pos_only_special_methods .preserve_asts .reveal_verbose_types .semantic_analysis_only .test_env .use_builtins_fixtures .use_fine_grained_cache allow_any_generics allow_any_unimported allow_incomplete_defs allow_redefinition allow_redefinition_new allow_redefinition_old allow_subclassing_any allow_untyped_calls allow_untyped_decorators allow_untyped_defs allow_untyped_globals cache_fine_grained check_untyped_defs color_output debug_cache disallow_any_decorated disallow_any_explicit disallow_any_expr disallow_any_generics disallow_any_unimported disallow_incomplete_defs disallow_redefinition disallow_redefinition_old disallow_subclassing_any disallow_untyped_calls disallow_untyped_decorators disallow_untyped_defs disallow_untyped_globals error_summary exclude_gitignore explicit_package_bases extra_checks fixed_format_cache follow_imports_for_stubs follow_untyped_imports hide_error_codes ignore_errors ignore_missing_imports implicit_optional implicit_reexport incremental install_types local_partial_types mypyc namespace_packages native_parser no_check_untyped_defs no_color_output no_error_summary no_exclude_gitignore no_explicit_package_bases no_extra_checks no_fixed_format_cache no_implicit_optional no_implicit_reexport no_incremental no_install_types no_local_partial_types no_namespace_packages no_native_parser no_pretty no_report_deprecated_as_note no_silence_site_packages no_site_packages no_sqlite_cache no_strict_bytes no_strict_equality no_strict_equality_for_none no_strict_optional no_warn_incomplete_stub no_warn_no_return no_warn_redundant_casts no_warn_return_any no_warn_unreachable no_warn_unused_configs no_warn_unused_ignores non_interactive pdb pretty raise_exceptions report_deprecated_as_note scripts_are_modules show_absolute_path show_column_numbers show_error_code_links show_error_codes show_error_context show_error_end show_traceback skip_cache_mtime_checks skip_version_check sqlite_cache strict strict_bytes strict_concatenate strict_equality strict_equality_for_none strict_optional warn_incomplete_stub warn_no_return warn_redundant_casts warn_return_any warn_unreachable warn_unused_configs warn_unused_ignores",
    integer: ".build_type .many_errors_threshold .sqlite_num_shards num_workers verbosity",
    text: ".cache_map .per_module_options .report_dirs always_false always_true any_exprs_report cache_dir cobertura_xml_report custom_typeshed_dir custom_typing_module deprecated_calls_exclude disable_error_code enable_error_code enable_incomplete_feature exclude files follow_imports html_report junit_format junit_xml linecount_report linecoverage_report lineprecision_report modules mypy_path package_root packages platform plugins python_executable python_version quickstart_file txt_report untyped_calls_exclude xml_report xslt_html_report xslt_txt_report",
  },
  "pytest:pytest": {
    boolean:
      "collect_imported_tests consider_namespace_packages disable_test_id_escaping_and_forfeit_all_rights_to_community_support enable_assertion_pass_hook faulthandler_exit_on_timeout junit_log_passing_tests log_cli strict strict_config strict_markers strict_parametrization_ids strict_xfail|xfail_strict",
    text: "addopts assertion_text_diff_style cache_dir console_output_style doctest_encoding doctest_optionflags empty_parameter_set_mark faulthandler_timeout filterwarnings junit_duration_report junit_family junit_logging junit_suite_name log_auto_indent log_cli_date_format log_cli_format log_cli_level log_date_format log_file log_file_date_format log_file_format log_file_level log_file_mode log_format log_level markers max_warnings minversion norecursedirs python_classes python_files python_functions pythonpath required_plugins testpaths tmp_path_retention_count tmp_path_retention_policy truncation_limit_chars truncation_limit_lines usefixtures verbosity_assertions verbosity_subtests verbosity_test_cases",
  },
  "setuptools:metadata": {
    text: "author author_email classifiers|classifier description|summary download_url keywords license license_expression license_file license_files long_description long_description_content_type maintainer maintainer_email name obsoletes platforms|platform project_urls provides provides_extras requires url|home_page version",
  },
  "setuptools:options": {
    boolean: "include_package_data zip_safe",
    text: "cmdclass dependency_links eager_resources entry_points exclude_package_data extras_require install_requires namespace_packages package_data package_dir packages py_modules python_requires scripts setup_requires use_2to3",
  },
  "tox:testenv": {
    boolean:
      "always_copy|alwayscopy args_are_paths constrain_package_deps download fail_fast fresh_subprocess ignore_errors ignore_outcome interrupt_post_commands parallel_show_output pip_pre recreate skip_install skip_missing_interpreters system_site_packages|sitepackages use_develop|usedevelop use_frozen_constraints",
    integer: "commands_retry",
    number: "interrupt_timeout suicide_timeout terminate_timeout",
    text: "allowlist_externals base base_python|basepython change_dir|changedir commands commands_post commands_pre config_settings_build_editable config_settings_build_sdist config_settings_build_wheel config_settings_get_requires_for_build_editable config_settings_get_requires_for_build_sdist config_settings_get_requires_for_build_wheel config_settings_prepare_metadata_for_build_editable config_settings_prepare_metadata_for_build_wheel constraints default_base_python dependency_groups depends deps description disallow_pass_env env_dir|envdir env_log_dir|envlogdir env_tmp_dir|envtmpdir extra_setup_commands extras install_command labels list_dependencies_command meta_dir package package_env package_glob package_root|setupdir pass_env|passenv pkg_dir platform pylock recreate_commands runner set_env|setenv virtualenv_spec wheel_build_env",
  },
  "tox:tox": {
    boolean: "ignore_base_python_conflict|ignore_basepython_conflict no_package|skipsdist skip_missing_interpreters",
    text: "base env_list|envlist labels min_version|minversion package_env|isolated_build_env package_root|setupdir provision_tox_env requires temp_dir tox_root|toxinidir work_dir|toxworkdir",
  },
};

export const MYPY_CODES: string =
  "abstract annotation-unchecked arg-type assert-type assignment attr-defined await-not-async call-arg call-overload comparison-overlap deprecated dict-item empty-body exhaustive-match exit-return explicit-any explicit-override func-returns-value has-type ignore-without-code import import-not-found import-untyped index list-item literal-required maybe-unrecognized-str-typeform metaclass method-assign misc mutable-override name-defined name-match narrowed-type-not-subtype no-any-return no-any-unimported no-overload-impl no-redef no-untyped-call no-untyped-def nonetype-type operator overload-cannot-match overload-overlap override possibly-undefined prop-decorator redundant-cast redundant-expr redundant-self return return-value safe-super str-bytes-safe str-format str-unpack syntax top-level-await truthy-bool truthy-function truthy-iterable type-abstract type-arg type-var typeddict-item typeddict-readonly-mutated typeddict-unknown-key unimported-reveal union-attr unreachable untyped-decorator unused-awaitable unused-coroutine unused-ignore used-before-def valid-newtype valid-type var-annotated";
