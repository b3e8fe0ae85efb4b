CREATE TABLE `account` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `short_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `parent_account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `account_parent_account_id_8c0099f6_fk_account_id` (`parent_account_id`),
  CONSTRAINT `account_parent_account_id_8c0099f6_fk_account_id` FOREIGN KEY (`parent_account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `account` VALUES ('0VeJcrVffO1bv256uEj0','2026-12-20 04:57:08.927392','2026-12-20 04:57:10.806825',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Made-up Society','code é','short_name é','Größe 😀 \\ \' \" %s\n	end ',NULL);
INSERT INTO `account` VALUES ('0VeJcrW5HcdEadztL3nE','2026-12-20 04:57:08.953207','2026-12-20 04:57:08.953215',1,0,0,NULL,NULL,NULL,NULL,NULL,'Made-up Chapter',NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `account_cfg` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `from_email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `from_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `reply_to_email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `time_zone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `novi_api_root_url` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `novi_api_key` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `novi_require_active` tinyint(1) NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `account_cfg_once` (`account_id`),
  CONSTRAINT `account_cfg_account_id_1c3d9c53_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `account_cfg` VALUES ('0VeJcrVkmIZFbfaG8NCY','2026-12-20 04:57:08.932929','2026-12-20 04:57:11.431302',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','ada@example.org','from_name é','ada@example.org','Europe/Lisbon','https://example.org/','ada@example.org',1,'0VeJcrVffO1bv256uEj0');
INSERT INTO `account_cfg` VALUES ('0VeJcrWdsujE3vUdGMNJ','2026-12-20 04:57:08.987271','2026-12-20 04:57:08.987296',1,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'0VeJcrW5HcdEadztL3nE');
CREATE TABLE `activity_log` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `action` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `source` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `activity_log_person_id_681a6eb2_fk_person_id` (`person_id`),
  KEY `activity_lo_account_28c331_idx` (`account_id`,`created_on`),
  KEY `activity_lo_for_id_af1bb4_idx` (`for_id`),
  CONSTRAINT `activity_log_account_id_40d622e6_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `activity_log_person_id_681a6eb2_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `activity_log` VALUES ('0VeJcrYhInnOLxIxklZU','2026-12-20 04:57:09.115368','2026-12-20 04:57:12.104624',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','viewed 7','name é','Größe 😀 \\ \' \" %s\n	end ','source é',NULL,NULL,'0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D');
CREATE TABLE `address` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `line_1` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `line_2` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `line_3` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `city` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `state_province` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `postal_code` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `country` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `country_subdivision_code` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `time_zone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `address_account_63f447_idx` (`account_id`,`created_on`),
  KEY `address_for_id_5e24c0_idx` (`for_id`),
  CONSTRAINT `address_account_id_6adaf0f3_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `address` VALUES ('0VeJcrazpvJ8d4uRvfif','2026-12-20 04:57:09.258065','2026-12-20 04:57:13.299484',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}',NULL,NULL,'Address 13','line_1 é','line_2 é','line_3 é','city é','state_province é','postal_code é','country é','country_subdivision_code é','time_zone é','0VeJcrVffO1bv256uEj0');
CREATE TABLE `api_key` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `prefix` varchar(20) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `key_hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `permissions` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`permissions`)),
  `capabilities` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`capabilities`)),
  `browser` tinyint(1) NOT NULL,
  `allow_bypass` tinyint(1) NOT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `maker_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `level_cap` smallint(5) unsigned DEFAULT NULL CHECK (`level_cap` >= 0),
  `enable` tinyint(1) NOT NULL,
  `expires_on` datetime(6) DEFAULT NULL,
  `revoked_on` datetime(6) DEFAULT NULL,
  `last_used_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `key_hash` (`key_hash`),
  KEY `api_key_account_dc872b_idx` (`account_id`,`created_on`),
  CONSTRAINT `api_key_account_id_f3e9b879_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `api_key` VALUES ('0VeJcyXvVZiw4KeNGNbM','2026-12-20 04:57:35.975935','2026-12-20 04:57:35.975942','Test key','aether_live_GGTGhN','b2d11778488b0be758ae182a54e78bf8644b29cb6cde7d1e5edf8213d4b7713b','[\"read\",\"write\"]','[]',0,0,NULL,NULL,NULL,NULL,1,NULL,NULL,'2026-12-20 04:57:36.142455','0VeJcrVffO1bv256uEj0');
INSERT INTO `api_key` VALUES ('0VeJcyqoQn6XLlmQFoDk','2026-12-20 04:57:37.146556','2026-12-20 04:57:37.146567','Test key','aether_live_CDQKpR','876a7fd08d044de4210c79816f79215a61ddf276d693fd1638dc560dc648cb2f','[\"read\",\"write\"]','[]',1,0,NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
INSERT INTO `api_key` VALUES ('0VeJcyrPSWbPMIWti4PZ','2026-12-20 04:57:37.183209','2026-12-20 04:57:37.183220','Test key','aether_live_O3BJmi','8366bee084b60a0c74087fe7031ba29a154b83a363bca206315552405859ccd2','[\"read\",\"write\"]','[]',0,0,NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO `api_key` VALUES ('0VeJcyrjDauFyxY9009e','2026-12-20 04:57:37.203726','2026-12-20 04:57:37.203735','Test key','aether_live_cOJtJU','7b8f54b16cc734fd63256f06e987096b8667666f11df73cd9bc6a46ffa28a5a7','[\"read\",\"write\"]','[]',0,0,NULL,NULL,NULL,NULL,1,NULL,'2026-03-29 01:30:15.123456',NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `archive` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `topic_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `archive_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `archive_account_c7abb5_idx` (`account_id`,`created_on`),
  CONSTRAINT `archive_account_id_0f4cacad_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `archive` VALUES ('0VeJcrhjoW6MtVeYvN8O','2026-12-20 04:57:09.675388','2026-12-20 04:57:13.728216',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Archive 26','Größe 😀 \\ \' \" %s\n	end ','topic_name é','2026-03-29 01:30:15.123456','0VeJcrVffO1bv256uEj0');
CREATE TABLE `archive_content` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `content` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `url` varchar(2000) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `public` tinyint(1) NOT NULL,
  `original_datetime` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `archive_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `hosted_file_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `archive_con_account_f1de6e_idx` (`account_id`,`created_on`),
  KEY `archive_content_archive_id_24498c32_fk_archive_id` (`archive_id`),
  KEY `archive_content_hosted_file_id_65f804b9_fk_hosted_file_id` (`hosted_file_id`),
  CONSTRAINT `archive_content_account_id_b881a12d_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `archive_content_archive_id_24498c32_fk_archive_id` FOREIGN KEY (`archive_id`) REFERENCES `archive` (`id`),
  CONSTRAINT `archive_content_hosted_file_id_65f804b9_fk_hosted_file_id` FOREIGN KEY (`hosted_file_id`) REFERENCES `hosted_file` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `archive_content` VALUES ('0VeJcri7XnMTEU7aZ63A','2026-12-20 04:57:09.699409','2026-12-20 04:57:14.363510',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Item 27','code é','Größe 😀 \\ \' \" %s\n	end ','Größe 😀 \\ \' \" %s\n	end ','url é',1,'2026-03-29 01:30:15.123456','0VeJcrVffO1bv256uEj0','0VeJcrhjoW6MtVeYvN8O','0VeJcrdPV8cQ2sGDKZFw');
CREATE TABLE `attempt` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `subject` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `made_on` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `attempt_made_on_c9b91076` (`made_on`),
  KEY `attempt_subject_956de3_idx` (`subject`,`made_on`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `attempt` VALUES (1,'6540bdc051907e6f2ea08965b49af99af2bd99d0e923c2bcd194dd63ae7af277','2026-12-20 04:57:36.960872');
CREATE TABLE `audit_entry` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `action` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `obj_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `obj_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `actor` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `source` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `request_id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `changes_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`changes_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `audit_entry_account_75ad65_idx` (`account_id`,`created_on`),
  KEY `audit_entry_obj_id_893827_idx` (`obj_id`,`created_on`),
  CONSTRAINT `audit_entry_account_id_98d08615_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `audit_entry` VALUES ('0VeJcrVjR7xNpbhn7NZ0','2026-12-20 04:57:08.931310','2026-12-20 04:57:08.931319',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','account','0VeJcrVffO1bv256uEj0',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Made-up Society\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrVvADwiZBVIxLKL','2026-12-20 04:57:08.943324','2026-12-20 04:57:08.943331',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','account_cfg','0VeJcrVkmIZFbfaG8NCY',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"novi_require_active\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrWVcUm9oQ65plHg','2026-12-20 04:57:08.979279','2026-12-20 04:57:08.979288',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','account','0VeJcrW5HcdEadztL3nE',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Made-up Chapter\"},\"parent_account_id\":{\"before\":null,\"after\":\"0VeJcrVffO1bv256uEj0\"}}','0VeJcrW5HcdEadztL3nE');
INSERT INTO `audit_entry` VALUES ('0VeJcrWe0cn6xcr5RnwI','2026-12-20 04:57:08.988431','2026-12-20 04:57:08.988437',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','account_cfg','0VeJcrWdsujE3vUdGMNJ',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"novi_require_active\":{\"before\":null,\"after\":false}}','0VeJcrW5HcdEadztL3nE');
INSERT INTO `audit_entry` VALUES ('0VeJcrXNCpiw0r5Svvno','2026-12-20 04:57:09.033266','2026-12-20 04:57:09.033273',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event','0VeJcrXJl4bsbhE81Vae',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Sample 2\"}}','0VeJcrW5HcdEadztL3nE');
INSERT INTO `audit_entry` VALUES ('0VeJcrXWtLjmr7FYXgIf','2026-12-20 04:57:09.042806','2026-12-20 04:57:09.042813',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_person','0VeJcrXTN07oMfT9kJ4B',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"given_name\":{\"before\":null,\"after\":\"Sample 3\"},\"full_name\":{\"before\":null,\"after\":\"Sample 3\"},\"event_id\":{\"before\":null,\"after\":\"0VeJcrXJl4bsbhE81Vae\"}}','0VeJcrW5HcdEadztL3nE');
INSERT INTO `audit_entry` VALUES ('0VeJcrXjRWorX9qnkNNK','2026-12-20 04:57:09.055367','2026-12-20 04:57:09.055376',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_badge','0VeJcrXDUuZQ6f3qW6Y5',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrXJl4bsbhE81Vae\"},\"event_person_id\":{\"before\":null,\"after\":\"0VeJcrXTN07oMfT9kJ4B\"},\"given_name\":{\"before\":null,\"after\":\"Sample 1\"},\"full_name\":{\"before\":null,\"after\":\"Sample 1\"},\"print_count\":{\"before\":null,\"after\":0}}','0VeJcrW5HcdEadztL3nE');
INSERT INTO `audit_entry` VALUES ('0VeJcrY09lpRY8AlOMZh','2026-12-20 04:57:09.072878','2026-12-20 04:57:09.072884',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','site','0VeJcrXzFGatltg0pFP1',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Site 4\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrYGwtrGD0I5TGgr','2026-12-20 04:57:09.088353','2026-12-20 04:57:09.088359',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','site_domain','0VeJcrYBZevIJgEIZkSz',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"site_id\":{\"before\":null,\"after\":\"0VeJcrXzFGatltg0pFP1\"},\"fqdn\":{\"before\":null,\"after\":\"site5.example.org\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrYd1rfSEMbqhfka','2026-12-20 04:57:09.111475','2026-12-20 04:57:09.111485',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','data_store','0VeJcrYL2XuAjU5r93U4',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"code\":{\"before\":null,\"after\":\"code-6\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrYmCv4GCkfjNif4','2026-12-20 04:57:09.120523','2026-12-20 04:57:09.120531',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','activity_log','0VeJcrYhInnOLxIxklZU',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"action\":{\"before\":null,\"after\":\"viewed 7\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrZ10P2DxCa4bW3J','2026-12-20 04:57:09.135606','2026-12-20 04:57:09.135613',1,0,0,NULL,NULL,NULL,NULL,NULL,'note 8','site',NULL,NULL,'script',NULL,NULL,'0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrZNc7uMONiRkS0o','2026-12-20 04:57:09.157795','2026-12-20 04:57:09.157802',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','user','0VeJcrZHUcSWjyes9npi',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"username\":{\"before\":null,\"after\":\"user9\"},\"email\":{\"before\":null,\"after\":\"user9@example.org\"},\"email_verified\":{\"before\":null,\"after\":false},\"allow_auth_key\":{\"before\":null,\"after\":false},\"trusted\":{\"before\":null,\"after\":false},\"administrator\":{\"before\":null,\"after\":false},\"manager\":{\"before\":null,\"after\":false},\"super\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrZvOM6pjic2KWMo','2026-12-20 04:57:09.191824','2026-12-20 04:57:09.191830',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','user_role','0VeJcrZfPyBTgiI5cd1V',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"user_id\":{\"before\":null,\"after\":\"0VeJcrZHUcSWjyes9npi\"},\"code\":{\"before\":null,\"after\":\"role-10\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcraJwR4jIiXWt2Pv','2026-12-20 04:57:09.215535','2026-12-20 04:57:09.215542',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','organization','0VeJcra62CpivhVYMUhI',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Organization 12\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrapfn5Uxbmk8IEA','2026-12-20 04:57:09.247255','2026-12-20 04:57:09.247263',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','person','0VeJcra6DmRqmeiUxK2D',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"given_name\":{\"before\":null,\"after\":\"Person 11\"},\"full_name\":{\"before\":null,\"after\":\"Person 11\"},\"organization_id\":{\"before\":null,\"after\":\"0VeJcra62CpivhVYMUhI\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrbLRE4ONCjOlsZe','2026-12-20 04:57:09.279408','2026-12-20 04:57:09.279415',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','address','0VeJcrazpvJ8d4uRvfif',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Address 13\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrbfh9W52OJXfLow','2026-12-20 04:57:09.300031','2026-12-20 04:57:09.300041',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','contact','0VeJcrbVQwJ5uwSYfirX',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Contact 14\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrbzYgCw6U8RucBG','2026-12-20 04:57:09.319354','2026-12-20 04:57:09.319362',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','lu_country','0VeJcrbrSza9m52c18Zj',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"group\":{\"before\":null,\"after\":\"X15\"},\"name\":{\"before\":null,\"after\":\"Country 15\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrcdWQ831dSJwCX0','2026-12-20 04:57:09.359299','2026-12-20 04:57:09.359308',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','lu_country_subdivision','0VeJcrcQSoL6mhcVccmQ',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"group\":{\"before\":null,\"after\":\"XA-16\"},\"name\":{\"before\":null,\"after\":\"Province 16\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrd5mmXqD36bOx4i','2026-12-20 04:57:09.387230','2026-12-20 04:57:09.387237',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','lu_time_zone','0VeJcrcxHzDyGG9zzoye',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"group\":{\"before\":null,\"after\":\"Sample/Zone_17\"},\"name\":{\"before\":null,\"after\":\"Sample/Zone_17\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrdX4pZhuEtGlx2t','2026-12-20 04:57:09.415288','2026-12-20 04:57:09.415296',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','hosted_file','0VeJcrdPV8cQ2sGDKZFw',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"filename\":{\"before\":null,\"after\":\"file-18.txt\"},\"status\":{\"before\":null,\"after\":\"ready\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrdsGQzDMkR3fBmH','2026-12-20 04:57:09.436313','2026-12-20 04:57:09.436320',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','organization','0VeJcrdnEyvGXPdIwe15',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Organization 20\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcreExUV0w71GBtz3','2026-12-20 04:57:09.458140','2026-12-20 04:57:09.458150',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','hosted_file_link','0VeJcrdnGclRVseP74lf',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"hosted_file_id\":{\"before\":null,\"after\":\"0VeJcrdPV8cQ2sGDKZFw\"},\"link_to_type\":{\"before\":null,\"after\":\"organization\"},\"link_to_id\":{\"before\":null,\"after\":\"0VeJcrdnEyvGXPdIwe15\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcredbuglvIWz8sqV','2026-12-20 04:57:09.483228','2026-12-20 04:57:09.483235',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','page','0VeJcreVdXTjab44DlMw',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"site_id\":{\"before\":null,\"after\":\"0VeJcrXzFGatltg0pFP1\"},\"name\":{\"before\":null,\"after\":\"Page 21\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrf2acyFWNbbbEDT','2026-12-20 04:57:09.508593','2026-12-20 04:57:09.508599',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','journal','0VeJcrezdulcOm2NP0qO',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":\"(not recorded)\"},\"hide\":{\"before\":null,\"after\":\"(not recorded)\"},\"priority\":{\"before\":null,\"after\":\"(not recorded)\"},\"name\":{\"before\":null,\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrfZ1O9guL00F6wS','2026-12-20 04:57:09.541297','2026-12-20 04:57:09.541306',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','journal_entry','0VeJcrfLSDlQOYq9ojnw',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":\"(not recorded)\"},\"hide\":{\"before\":null,\"after\":\"(not recorded)\"},\"priority\":{\"before\":null,\"after\":\"(not recorded)\"},\"journal_id\":{\"before\":null,\"after\":\"(not recorded)\"},\"name\":{\"before\":null,\"after\":\"(not recorded)\"},\"alert\":{\"before\":null,\"after\":\"(not recorded)\"},\"private\":{\"before\":null,\"after\":\"(not recorded)\"},\"public\":{\"before\":null,\"after\":\"(not recorded)\"},\"personal\":{\"before\":null,\"after\":\"(not recorded)\"},\"professional\":{\"before\":null,\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrfzW3ie4RQ1SqmZ','2026-12-20 04:57:09.567920','2026-12-20 04:57:09.567929',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','post','0VeJcrfrTTUQzjNvZrJt',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"title\":{\"before\":null,\"after\":\"Post 24\"},\"anonymous\":{\"before\":null,\"after\":false},\"public\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrhbXfUxFUQ6rg9w','2026-12-20 04:57:09.667673','2026-12-20 04:57:09.667683',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','post_comment','0VeJcrgkq9tgtaQw2XPt',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"post_id\":{\"before\":null,\"after\":\"0VeJcrfrTTUQzjNvZrJt\"},\"content\":{\"before\":null,\"after\":\"Comment 25\"},\"anonymous\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrhstGTFloWnPX3W','2026-12-20 04:57:09.684576','2026-12-20 04:57:09.684583',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','archive','0VeJcrhjoW6MtVeYvN8O',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Archive 26\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcriJyIBFP8PsruS9','2026-12-20 04:57:09.711772','2026-12-20 04:57:09.711780',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','archive_content','0VeJcri7XnMTEU7aZ63A',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"archive_id\":{\"before\":null,\"after\":\"0VeJcrhjoW6MtVeYvN8O\"},\"name\":{\"before\":null,\"after\":\"Item 27\"},\"public\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrj9v9gKn5wx4HcA','2026-12-20 04:57:09.763782','2026-12-20 04:57:09.763791',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','order','0VeJcriYwc0itMtEgFQe',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"person_id\":{\"before\":null,\"after\":\"0VeJcra6DmRqmeiUxK2D\"},\"code\":{\"before\":null,\"after\":\"order-28\"},\"status\":{\"before\":null,\"after\":\"open\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrjU0HeIdkAj9SOq','2026-12-20 04:57:09.784298','2026-12-20 04:57:09.784304',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','order_line','0VeJcrjGnIMoydtfvpq7',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"order_id\":{\"before\":null,\"after\":\"0VeJcriYwc0itMtEgFQe\"},\"name\":{\"before\":null,\"after\":\"Ticket 29\"},\"quantity\":{\"before\":null,\"after\":1},\"amount\":{\"before\":null,\"after\":0}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrjdVKMl5g5P1s6n','2026-12-20 04:57:09.793260','2026-12-20 04:57:09.793267',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event','0VeJcrjWg336qWkHT3ZA',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Sample 30\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrkZUHguWoo1u5sO','2026-12-20 04:57:09.851361','2026-12-20 04:57:09.851369',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_location','0VeJcrk1bovvehDojbtE',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"name\":{\"before\":null,\"after\":\"Sample 31\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrlIHzhGa8gUvBJa','2026-12-20 04:57:09.896130','2026-12-20 04:57:09.896138',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_session','0VeJcrkkkr6txqBBuRlA',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_location_id\":{\"before\":null,\"after\":\"0VeJcrk1bovvehDojbtE\"},\"name\":{\"before\":null,\"after\":\"Sample 32\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrmbpzPhjsqdXnj1','2026-12-20 04:57:09.977380','2026-12-20 04:57:09.977388',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_presentation','0VeJcrlvID7U5mk18efO',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_session_id\":{\"before\":null,\"after\":\"0VeJcrkkkr6txqBBuRlA\"},\"name\":{\"before\":null,\"after\":\"Sample 33\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrnN1Z6OxfwB37bK','2026-12-20 04:57:10.025705','2026-12-20 04:57:10.025715',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_presenter','0VeJcrn5qVu3vrniaTNF',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"given_name\":{\"before\":null,\"after\":\"Sample 34\"},\"full_name\":{\"before\":null,\"after\":\"Sample 34\"},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_presentation_id\":{\"before\":null,\"after\":\"0VeJcrlvID7U5mk18efO\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrnnihJDktgtIuaE','2026-12-20 04:57:10.051515','2026-12-20 04:57:10.051522',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_device','0VeJcrngIwEHPEs6UZpx',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"name\":{\"before\":null,\"after\":\"Sample 35\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrntPSzj4FKh0PGF','2026-12-20 04:57:10.057483','2026-12-20 04:57:10.057491',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_file','0VeJcrnplZXCC74iUsPp',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"hosted_file_id\":{\"before\":null,\"after\":\"0VeJcrdPV8cQ2sGDKZFw\"},\"filename\":{\"before\":null,\"after\":\"Sample 36\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrnyIElRNHXeVEVA','2026-12-20 04:57:10.062495','2026-12-20 04:57:10.062500',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_person','0VeJcrnuJjwDJeCRoVqL',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"given_name\":{\"before\":null,\"after\":\"Sample 37\"},\"full_name\":{\"before\":null,\"after\":\"Sample 37\"},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcro5onPjvWjtagdq','2026-12-20 04:57:10.069824','2026-12-20 04:57:10.069829',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_person_profile','0VeJcro3770MTkmA6TLF',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_person_id\":{\"before\":null,\"after\":\"0VeJcrnuJjwDJeCRoVqL\"},\"professional_title\":{\"before\":null,\"after\":\"Sample 38\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcroh0ZkUTFSL0WEd','2026-12-20 04:57:10.107969','2026-12-20 04:57:10.107975',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_badge_template','0VeJcroJlg9YN6OgITaw',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"name\":{\"before\":null,\"after\":\"Sample 39\"},\"is_default\":{\"before\":null,\"after\":false},\"duplex\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrpfFptqSSExjLIV','2026-12-20 04:57:10.167863','2026-12-20 04:57:10.167870',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_badge','0VeJcrp5kJUKQpNYUI8p',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_person_id\":{\"before\":null,\"after\":\"0VeJcrnuJjwDJeCRoVqL\"},\"given_name\":{\"before\":null,\"after\":\"Sample 40\"},\"full_name\":{\"before\":null,\"after\":\"Sample 40\"},\"print_count\":{\"before\":null,\"after\":0}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrq8OateZ2yWwYUr','2026-12-20 04:57:10.196169','2026-12-20 04:57:10.196179',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_exhibit','0VeJcrpv4Z0txslqYMFa',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"name\":{\"before\":null,\"after\":\"Sample 41\"},\"leads_api_access\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrqukTl6yxzeGlz5','2026-12-20 04:57:10.244244','2026-12-20 04:57:10.244253',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_badge','0VeJcrqSNg8yOEfAZsxl',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_person_id\":{\"before\":null,\"after\":\"0VeJcrnuJjwDJeCRoVqL\"},\"given_name\":{\"before\":null,\"after\":\"Sample 43\"},\"full_name\":{\"before\":null,\"after\":\"Sample 43\"},\"print_count\":{\"before\":null,\"after\":0}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcrrGIh77oZgftoeB','2026-12-20 04:57:10.266183','2026-12-20 04:57:10.266189',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event_exhibit_tracking','0VeJcrqRCkKFNoWT1nEO',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"event_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"},\"event_exhibit_id\":{\"before\":null,\"after\":\"0VeJcrpv4Z0txslqYMFa\"},\"event_badge_id\":{\"before\":null,\"after\":\"0VeJcrqSNg8yOEfAZsxl\"},\"scanned_on\":{\"before\":null,\"after\":\"2026-12-20T04:57:10.264520Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcs002DuQzAUcl5qI','2026-12-20 04:57:10.811005','2026-12-20 04:57:10.811013',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','account','0VeJcrVffO1bv256uEj0',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"short_name\":{\"before\":null,\"after\":\"short_name é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcsA4D3ylpAQJ7lL5','2026-12-20 04:57:11.432406','2026-12-20 04:57:11.432411',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','account_cfg','0VeJcrVkmIZFbfaG8NCY',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"from_email\":{\"before\":null,\"after\":\"ada@example.org\"},\"from_name\":{\"before\":null,\"after\":\"from_name é\"},\"reply_to_email\":{\"before\":null,\"after\":\"ada@example.org\"},\"time_zone\":{\"before\":null,\"after\":\"Europe/Lisbon\"},\"novi_api_root_url\":{\"before\":null,\"after\":\"https://example.org/\"},\"novi_api_key\":{\"before\":null,\"after\":\"(not recorded)\"},\"novi_require_active\":{\"before\":false,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcsL6ge57MCqD27eh','2026-12-20 04:57:12.116797','2026-12-20 04:57:12.116811',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','activity_log','0VeJcrYhInnOLxIxklZU',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name\":{\"before\":null,\"after\":\"name é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"source\":{\"before\":null,\"after\":\"source é\"},\"person_id\":{\"before\":null,\"after\":\"0VeJcra6DmRqmeiUxK2D\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcseCLudpb5Mh5AqF','2026-12-20 04:57:13.300989','2026-12-20 04:57:13.300994',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','address','0VeJcrazpvJ8d4uRvfif',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"line_1\":{\"before\":null,\"after\":\"line_1 é\"},\"line_2\":{\"before\":null,\"after\":\"line_2 é\"},\"line_3\":{\"before\":null,\"after\":\"line_3 é\"},\"city\":{\"before\":null,\"after\":\"city é\"},\"state_province\":{\"before\":null,\"after\":\"state_province é\"},\"postal_code\":{\"before\":null,\"after\":\"postal_code é\"},\"country\":{\"before\":null,\"after\":\"country é\"},\"country_subdivision_code\":{\"before\":null,\"after\":\"country_subdivision_code é\"},\"time_zone\":{\"before\":null,\"after\":\"time_zone é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcslIO0hd0uo15nu5','2026-12-20 04:57:13.740203','2026-12-20 04:57:13.740211',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','archive','0VeJcrhjoW6MtVeYvN8O',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"topic_name\":{\"before\":null,\"after\":\"topic_name é\"},\"archive_on\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcsvP8H3fNaFUWuY0','2026-12-20 04:57:14.367285','2026-12-20 04:57:14.367291',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','archive_content','0VeJcri7XnMTEU7aZ63A',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"content\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"url\":{\"before\":null,\"after\":\"url é\"},\"hosted_file_id\":{\"before\":null,\"after\":\"0VeJcrdPV8cQ2sGDKZFw\"},\"public\":{\"before\":false,\"after\":true},\"original_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJct7vzqXBJWacYKv0','2026-12-20 04:57:15.143477','2026-12-20 04:57:15.143484',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','contact','0VeJcrbVQwJ5uwSYfirX',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"email\":{\"before\":null,\"after\":\"email é\"},\"phone\":{\"before\":null,\"after\":\"phone é\"},\"phone_mobile\":{\"before\":null,\"after\":\"phone_mobile é\"},\"website\":{\"before\":null,\"after\":\"website é\"},\"address_id\":{\"before\":null,\"after\":\"0VeJcrazpvJ8d4uRvfif\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJctKLXhxlVH0gvJqD','2026-12-20 04:57:15.913622','2026-12-20 04:57:15.913630',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','data_store','0VeJcrYL2XuAjU5r93U4',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name\":{\"before\":null,\"after\":\"name é\"},\"text\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"value_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJctWpsQMoGfwIcA8r','2026-12-20 04:57:16.687570','2026-12-20 04:57:16.687576',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event','0VeJcrjWg336qWkHT3ZA',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"start_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"end_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"status\":{\"before\":null,\"after\":\"status é\"},\"timezone\":{\"before\":null,\"after\":\"Europe/Lisbon\"},\"location_address_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"contact_li_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"attend_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"mod_pres_mgmt_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"mod_exhibits_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"mod_badges_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJctqFg8w2dIj8owdY','2026-12-20 04:57:17.892033','2026-12-20 04:57:17.892040',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_badge','0VeJcrp5kJUKQpNYUI8p',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"event_badge_template_id\":{\"before\":null,\"after\":\"0VeJcroJlg9YN6OgITaw\"},\"external_id\":{\"before\":null,\"after\":\"external_id é\"},\"family_name\":{\"before\":null,\"after\":\"family_name é\"},\"full_name\":{\"before\":\"Sample 40\",\"after\":\"Sample 40 family_name é\"},\"full_name_override\":{\"before\":null,\"after\":\"full_name_override é\"},\"pronouns\":{\"before\":null,\"after\":\"pronouns é\"},\"email\":{\"before\":null,\"after\":\"email é\"},\"email_override\":{\"before\":null,\"after\":\"email_override é\"},\"phone\":{\"before\":null,\"after\":\"phone é\"},\"professional_title\":{\"before\":null,\"after\":\"professional_title é\"},\"professional_title_override\":{\"before\":null,\"after\":\"professional_title_override é\"},\"affiliations\":{\"before\":null,\"after\":\"affiliations é\"},\"affiliations_override\":{\"before\":null,\"after\":\"affiliations_override é\"},\"location\":{\"before\":null,\"after\":\"location é\"},\"location_override\":{\"before\":null,\"after\":\"location_override é\"},\"country\":{\"before\":null,\"after\":\"country é\"},\"badge_type\":{\"before\":null,\"after\":\"badge_type é\"},\"badge_type_override\":{\"before\":null,\"after\":\"badge_type_override é\"},\"badge_type_code\":{\"before\":null,\"after\":\"badge_type_code é\"},\"registration_type\":{\"before\":null,\"after\":\"registration_type é\"},\"agree_to_tc\":{\"before\":null,\"after\":true},\"allow_tracking\":{\"before\":null,\"after\":true},\"print_count\":{\"before\":0,\"after\":7},\"printed_on\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcu1DPuP3OuoJQyvE','2026-12-20 04:57:18.571500','2026-12-20 04:57:18.571514',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_badge_template','0VeJcroJlg9YN6OgITaw',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"is_default\":{\"before\":false,\"after\":true},\"logo_path\":{\"before\":null,\"after\":\"logo_path é\"},\"header_path\":{\"before\":null,\"after\":\"header_path é\"},\"footer_path\":{\"before\":null,\"after\":\"footer_path é\"},\"header_row_1\":{\"before\":null,\"after\":\"header_row_1 é\"},\"header_row_2\":{\"before\":null,\"after\":\"header_row_2 é\"},\"footer_title\":{\"before\":null,\"after\":\"footer_title é\"},\"footer_left\":{\"before\":null,\"after\":\"footer_left é\"},\"footer_right\":{\"before\":null,\"after\":\"footer_right é\"},\"badge_type_list\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"style_href\":{\"before\":null,\"after\":\"style_href é\"},\"duplex\":{\"before\":false,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcu9vBq4LYbhmF334','2026-12-20 04:57:19.111506','2026-12-20 04:57:19.111519',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_device','0VeJcrngIwEHPEs6UZpx',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"event_location_id\":{\"before\":null,\"after\":\"0VeJcrk1bovvehDojbtE\"},\"code\":{\"before\":null,\"after\":\"code é\"},\"heartbeat\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"status\":{\"before\":null,\"after\":\"status é\"},\"status_msg\":{\"before\":null,\"after\":\"status_msg é\"},\"record_status\":{\"before\":null,\"after\":\"record_status é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcuIWIBJ4Xa0fpawD','2026-12-20 04:57:19.644735','2026-12-20 04:57:19.644749',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_exhibit','0VeJcrpv4Z0txslqYMFa',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"leads_api_access\":{\"before\":false,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcuRz5jHR4FKcNBtS','2026-12-20 04:57:20.231549','2026-12-20 04:57:20.231563',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_exhibit_tracking','0VeJcrqRCkKFNoWT1nEO',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"external_person_id\":{\"before\":null,\"after\":\"external_person_id é\"},\"exhibitor_notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"responses_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcudnMIP5jj2gkTCP','2026-12-20 04:57:20.963297','2026-12-20 04:57:20.963306',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_file','0VeJcrnplZXCC74iUsPp',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"title\":{\"before\":null,\"after\":\"title é\"},\"file_purpose\":{\"before\":null,\"after\":\"file_purpose é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcukZbhuw0rehV9NJ','2026-12-20 04:57:21.383522','2026-12-20 04:57:21.383530',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_location','0VeJcrk1bovvehDojbtE',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcutH9dBnP9qGmzal','2026-12-20 04:57:21.923374','2026-12-20 04:57:21.923383',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_person','0VeJcrnuJjwDJeCRoVqL',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"family_name\":{\"before\":null,\"after\":\"family_name é\"},\"full_name\":{\"before\":\"Sample 37\",\"after\":\"Sample 37 family_name é\"},\"email\":{\"before\":null,\"after\":\"email é\"},\"person_id\":{\"before\":null,\"after\":\"0VeJcra6DmRqmeiUxK2D\"},\"external_id\":{\"before\":null,\"after\":\"external_id é\"},\"external_registration_id\":{\"before\":null,\"after\":\"external_registration_id é\"},\"agree_to_tc\":{\"before\":null,\"after\":true},\"allow_tracking\":{\"before\":null,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcv5v5YSswkbJftDS','2026-12-20 04:57:22.707336','2026-12-20 04:57:22.707348',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_person_profile','0VeJcro3770MTkmA6TLF',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"affiliations\":{\"before\":null,\"after\":\"affiliations é\"},\"phone\":{\"before\":null,\"after\":\"phone é\"},\"address_line_1\":{\"before\":null,\"after\":\"address_line_1 é\"},\"address_line_2\":{\"before\":null,\"after\":\"address_line_2 é\"},\"address_line_3\":{\"before\":null,\"after\":\"address_line_3 é\"},\"city\":{\"before\":null,\"after\":\"city é\"},\"state_province\":{\"before\":null,\"after\":\"state_province é\"},\"postal_code\":{\"before\":null,\"after\":\"postal_code é\"},\"country\":{\"before\":null,\"after\":\"country é\"},\"biography\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvENTgehSWmEAfIu','2026-12-20 04:57:23.231491','2026-12-20 04:57:23.231504',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_presentation','0VeJcrlvID7U5mk18efO',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"start_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"end_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"code\":{\"before\":null,\"after\":\"code é\"},\"abstract_code\":{\"before\":null,\"after\":\"abstract_code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvPH1zI77bGviQPD','2026-12-20 04:57:23.907140','2026-12-20 04:57:23.907151',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_presenter','0VeJcrn5qVu3vrniaTNF',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"family_name\":{\"before\":null,\"after\":\"family_name é\"},\"full_name\":{\"before\":\"Sample 34\",\"after\":\"Sample 34 family_name é\"},\"email\":{\"before\":null,\"after\":\"email é\"},\"event_person_id\":{\"before\":null,\"after\":\"0VeJcrnuJjwDJeCRoVqL\"},\"code\":{\"before\":null,\"after\":\"code é\"},\"affiliations\":{\"before\":null,\"after\":\"affiliations é\"},\"biography\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvWFB8wvZH5bCIUk','2026-12-20 04:57:24.339390','2026-12-20 04:57:24.339399',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','event_session','0VeJcrkkkr6txqBBuRlA',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"start_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"end_datetime\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvdLYxWRGHuON2Ah','2026-12-20 04:57:24.779360','2026-12-20 04:57:24.779368',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','hosted_file','0VeJcrdPV8cQ2sGDKZFw',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"title\":{\"before\":null,\"after\":\"title é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvjYgj5GzZ7yVUDX','2026-12-20 04:57:25.164923','2026-12-20 04:57:25.164931',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','hosted_file_link','0VeJcrdnGclRVseP74lf',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvr26wjEDG1I5YJt','2026-12-20 04:57:25.628677','2026-12-20 04:57:25.628682',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','journal','0VeJcrezdulcOm2NP0qO',NULL,'script',NULL,'{\"priority\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"sort\":{\"before\":null,\"after\":\"(not recorded)\"},\"group\":{\"before\":null,\"after\":\"(not recorded)\"},\"notes\":{\"before\":null,\"after\":\"(not recorded)\"},\"cfg_json\":{\"before\":null,\"after\":\"(not recorded)\"},\"data_json\":{\"before\":null,\"after\":\"(not recorded)\"},\"description\":{\"before\":null,\"after\":\"(not recorded)\"},\"type_code\":{\"before\":null,\"after\":\"(not recorded)\"},\"person_id\":{\"before\":null,\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcvz9QPblBqKfOQnE','2026-12-20 04:57:26.131182','2026-12-20 04:57:26.131190',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','journal_entry','0VeJcrfLSDlQOYq9ojnw',NULL,'script',NULL,'{\"priority\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"sort\":{\"before\":null,\"after\":\"(not recorded)\"},\"group\":{\"before\":null,\"after\":\"(not recorded)\"},\"notes\":{\"before\":null,\"after\":\"(not recorded)\"},\"cfg_json\":{\"before\":null,\"after\":\"(not recorded)\"},\"data_json\":{\"before\":null,\"after\":\"(not recorded)\"},\"summary\":{\"before\":null,\"after\":\"(not recorded)\"},\"content\":{\"before\":null,\"after\":\"(not recorded)\"},\"content_encrypted\":{\"before\":null,\"after\":\"(not recorded)\"},\"tags\":{\"before\":null,\"after\":\"(not recorded)\"},\"alert\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"alert_msg\":{\"before\":null,\"after\":\"(not recorded)\"},\"private\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"public\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"personal\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"},\"professional\":{\"before\":\"(not recorded)\",\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwClipmWIHXt41EN','2026-12-20 04:57:26.975324','2026-12-20 04:57:26.975334',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','lu_country','0VeJcrbrSza9m52c18Zj',NULL,'script',NULL,'{\"sort\":{\"before\":null,\"after\":7},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name_override\":{\"before\":null,\"after\":\"name_override é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"priority\":{\"before\":null,\"after\":true},\"alpha_3_code\":{\"before\":null,\"after\":\"EUR\"},\"numeric_code\":{\"before\":null,\"after\":\"EUR\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwNTUmQ6AQ6sh6BG','2026-12-20 04:57:27.639832','2026-12-20 04:57:27.639843',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','lu_country_subdivision','0VeJcrcQSoL6mhcVccmQ',NULL,'script',NULL,'{\"sort\":{\"before\":null,\"after\":7},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name_override\":{\"before\":null,\"after\":\"name_override é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"priority\":{\"before\":null,\"after\":true},\"code\":{\"before\":null,\"after\":\"code é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwWFfqhE5iEtQeNB','2026-12-20 04:57:28.184040','2026-12-20 04:57:28.184051',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','lu_time_zone','0VeJcrcxHzDyGG9zzoye',NULL,'script',NULL,'{\"sort\":{\"before\":null,\"after\":7},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name_override\":{\"before\":null,\"after\":\"name_override é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"priority\":{\"before\":null,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwd5ebsnHd0fNgOp','2026-12-20 04:57:28.607546','2026-12-20 04:57:28.607555',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','order','0VeJcriYwc0itMtEgFQe',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"status\":{\"before\":\"open\",\"after\":\"refunded\"},\"currency\":{\"before\":null,\"after\":\"EUR\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwnb2QwFGQkZVzWR','2026-12-20 04:57:29.259384','2026-12-20 04:57:29.259394',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','order_line','0VeJcrjGnIMoydtfvpq7',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"quantity\":{\"before\":1,\"after\":7},\"unit_amount\":{\"before\":null,\"after\":7},\"amount\":{\"before\":0,\"after\":49}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcwtzB04eWNmYCezk','2026-12-20 04:57:29.655584','2026-12-20 04:57:29.655597',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','organization','0VeJcra62CpivhVYMUhI',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"website\":{\"before\":null,\"after\":\"website é\"},\"external_id\":{\"before\":null,\"after\":\"external_id é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcx2BUlUdxX0P8OaX','2026-12-20 04:57:30.163483','2026-12-20 04:57:30.163496',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','page','0VeJcreVdXTjab44DlMw',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"title\":{\"before\":null,\"after\":\"title é\"},\"body\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcxFTTQYgbbYS5HVz','2026-12-20 04:57:30.987336','2026-12-20 04:57:30.987350',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','person','0VeJcra6DmRqmeiUxK2D',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"family_name\":{\"before\":null,\"after\":\"family_name é\"},\"full_name\":{\"before\":\"Person 11\",\"after\":\"Person 11 family_name é\"},\"email\":{\"before\":null,\"after\":\"email é\"},\"middle_name\":{\"before\":null,\"after\":\"middle_name é\"},\"pronouns\":{\"before\":null,\"after\":\"pronouns é\"},\"professional_title\":{\"before\":null,\"after\":\"professional_title é\"},\"affiliations\":{\"before\":null,\"after\":\"affiliations é\"},\"phone\":{\"before\":null,\"after\":\"phone é\"},\"external_id\":{\"before\":null,\"after\":\"external_id é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcxShX718c2xjxYPi','2026-12-20 04:57:31.807557','2026-12-20 04:57:31.807568',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','post','0VeJcrfrTTUQzjNvZrJt',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"content\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"topic_name\":{\"before\":null,\"after\":\"topic_name é\"},\"person_id\":{\"before\":null,\"after\":\"(not recorded)\"},\"anonymous\":{\"before\":false,\"after\":true},\"public\":{\"before\":false,\"after\":true},\"archive_on\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcxZn9KeMjsLnBYLr','2026-12-20 04:57:32.247541','2026-12-20 04:57:32.247552',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','post_comment','0VeJcrgkq9tgtaQw2XPt',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"person_id\":{\"before\":null,\"after\":\"(not recorded)\"},\"anonymous\":{\"before\":false,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcxgn6I0EPqbrUfQI','2026-12-20 04:57:32.681295','2026-12-20 04:57:32.681303',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','site','0VeJcrXzFGatltg0pFP1',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"code\":{\"before\":null,\"after\":\"code é\"},\"description\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"access_key\":{\"before\":null,\"after\":\"(not recorded)\"},\"access_code_kv_json\":{\"before\":null,\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcxoi11MqE8q15Nn3','2026-12-20 04:57:33.172996','2026-12-20 04:57:33.173009',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','site_domain','0VeJcrYBZevIJgEIZkSz',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"access_key\":{\"before\":null,\"after\":\"(not recorded)\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyLhPeMuU8vimkNz','2026-12-20 04:57:35.217897','2026-12-20 04:57:35.217908',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','user','0VeJcrZHUcSWjyes9npi',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name\":{\"before\":null,\"after\":\"name é\"},\"email_verified\":{\"before\":false,\"after\":true},\"password\":{\"before\":null,\"after\":\"(not recorded)\"},\"allow_auth_key\":{\"before\":false,\"after\":true},\"trusted\":{\"before\":false,\"after\":true},\"administrator\":{\"before\":false,\"after\":true},\"manager\":{\"before\":false,\"after\":true},\"super\":{\"before\":false,\"after\":true},\"person_id\":{\"before\":null,\"after\":\"0VeJcra6DmRqmeiUxK2D\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyXMvLZbXoK5jkqE','2026-12-20 04:57:35.940181','2026-12-20 04:57:35.940190',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','user_role','0VeJcrZfPyBTgiI5cd1V',NULL,'script',NULL,'{\"priority\":{\"before\":false,\"after\":true},\"sort\":{\"before\":null,\"after\":7},\"group\":{\"before\":null,\"after\":\"group é\"},\"notes\":{\"before\":null,\"after\":\"Größe 😀 \\\\ \' \\\" %s\\n\\tend \"},\"cfg_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"data_json\":{\"before\":null,\"after\":{\"é\":[1.5,4611686018427387904,null,true]}},\"name\":{\"before\":null,\"after\":\"name é\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyXW9KycBssE8dah','2026-12-20 04:57:35.950869','2026-12-20 04:57:35.950876',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','data_store','0VeJcyXUZwsHRNO15bZZ',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"code\":{\"before\":null,\"after\":\"code-44\"},\"for_type\":{\"before\":null,\"after\":\"event\"},\"for_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyXolt2xGJ9gFOYs','2026-12-20 04:57:35.968485','2026-12-20 04:57:35.968494',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','lu_country','0VeJcyXbnfHQ11UB9N9n',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"group\":{\"before\":null,\"after\":\"PT\"},\"name_override\":{\"before\":null,\"after\":\"Home\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyXtPxmiTv8DcKiF','2026-12-20 04:57:35.973500','2026-12-20 04:57:35.973506',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','event','0VeJcyXrdhVgxFXEdINR',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":false},\"hide\":{\"before\":null,\"after\":true},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Sample 46\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyXyFF520ZCark57','2026-12-20 04:57:35.978364','2026-12-20 04:57:35.978390',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','api_key','0VeJcyXvVZiw4KeNGNbM',NULL,'script',NULL,'{\"name\":{\"before\":null,\"after\":\"Test key\"},\"prefix\":{\"before\":null,\"after\":\"aether_live_GGTGhN\"},\"key_hash\":{\"before\":null,\"after\":\"(not recorded)\"},\"permissions\":{\"before\":null,\"after\":[\"read\",\"write\"]},\"capabilities\":{\"before\":null,\"after\":[]},\"browser\":{\"before\":null,\"after\":false},\"allow_bypass\":{\"before\":null,\"after\":false},\"enable\":{\"before\":null,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyYCvXI90h4UOC41','2026-12-20 04:57:35.992513','2026-12-20 04:57:35.992524',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','site','0VeJcyY46h7ms06Rzvz6',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Site 47\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcybcYzyMPfl072vZ','2026-12-20 04:57:36.204998','2026-12-20 04:57:36.205005',1,0,0,NULL,NULL,NULL,NULL,NULL,'delete','site','0VeJcyY46h7ms06Rzvz6','key:0VeJcyXvVZiw4KeNGNbM','api','7261940aa8646bc7','{\"enable\":{\"before\":true,\"after\":null},\"hide\":{\"before\":false,\"after\":null},\"priority\":{\"before\":false,\"after\":null},\"name\":{\"before\":\"Site 47\",\"after\":null}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcygBgP2PJVG751KF','2026-12-20 04:57:36.487483','2026-12-20 04:57:36.487493',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','post','0VeJcyft1Rqya6934fUV','key:0VeJcyXvVZiw4KeNGNbM','api','fdafa5f57a2c1288','{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"title\":{\"before\":null,\"after\":\"Once\"},\"anonymous\":{\"before\":null,\"after\":false},\"public\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyidHmqP7J0ntFaA','2026-12-20 04:57:36.639355','2026-12-20 04:57:36.639364',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','hosted_file','0VeJcyiFxS6jHdocNwlY',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"filename\":{\"before\":null,\"after\":\"file-48.txt\"},\"status\":{\"before\":null,\"after\":\"pending\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcynBiKn357VmqdBR','2026-12-20 04:57:36.921951','2026-12-20 04:57:36.921962',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','user','0VeJcykRV65QhNtHJ3TV',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"username\":{\"before\":null,\"after\":\"ada\"},\"email\":{\"before\":null,\"after\":\"user49@example.org\"},\"email_verified\":{\"before\":null,\"after\":false},\"password\":{\"before\":null,\"after\":\"(not recorded)\"},\"allow_auth_key\":{\"before\":null,\"after\":false},\"trusted\":{\"before\":null,\"after\":false},\"administrator\":{\"before\":null,\"after\":false},\"manager\":{\"before\":null,\"after\":false},\"super\":{\"before\":null,\"after\":false}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyr5u99ZS9a1pcpX','2026-12-20 04:57:37.163340','2026-12-20 04:57:37.163348',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','api_key','0VeJcyqoQn6XLlmQFoDk',NULL,'script',NULL,'{\"name\":{\"before\":null,\"after\":\"Test key\"},\"prefix\":{\"before\":null,\"after\":\"aether_live_CDQKpR\"},\"key_hash\":{\"before\":null,\"after\":\"(not recorded)\"},\"permissions\":{\"before\":null,\"after\":[\"read\",\"write\"]},\"capabilities\":{\"before\":null,\"after\":[]},\"browser\":{\"before\":null,\"after\":true},\"allow_bypass\":{\"before\":null,\"after\":false},\"enable\":{\"before\":null,\"after\":true}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcyrzB4RBpxq6Lz4a','2026-12-20 04:57:37.219468','2026-12-20 04:57:37.219478',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','api_key','0VeJcyrjDauFyxY9009e',NULL,'script',NULL,'{\"name\":{\"before\":null,\"after\":\"Test key\"},\"prefix\":{\"before\":null,\"after\":\"aether_live_cOJtJU\"},\"key_hash\":{\"before\":null,\"after\":\"(not recorded)\"},\"permissions\":{\"before\":null,\"after\":[\"read\",\"write\"]},\"capabilities\":{\"before\":null,\"after\":[]},\"browser\":{\"before\":null,\"after\":false},\"allow_bypass\":{\"before\":null,\"after\":false},\"enable\":{\"before\":null,\"after\":true},\"revoked_on\":{\"before\":null,\"after\":\"2026-03-29T01:30:15.123456Z\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcz4JYrAWOlJlPjEk','2026-12-20 04:57:37.983481','2026-12-20 04:57:37.983492',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','site','0VeJcz3r4BTq8Ivhqfnr',NULL,'script',NULL,'{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"name\":{\"before\":null,\"after\":\"Site 50\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJczihd2hVNCh6mwMv','2026-12-20 04:57:40.487357','2026-12-20 04:57:40.487364',1,0,0,NULL,NULL,NULL,NULL,NULL,'update','site','0VeJcz3r4BTq8Ivhqfnr','staff:staff2','console','abf9b7df92aba4d1','{\"name\":{\"before\":\"Site 50\",\"after\":\"Renamed\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJczncVtHgpiSWbdec','2026-12-20 04:57:40.792326','2026-12-20 04:57:40.792338',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','hosted_file','0VeJcznUOvNuW1QxxzF9','key:0VeJcyXvVZiw4KeNGNbM','api','683ca104b7a835a5','{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"filename\":{\"before\":null,\"after\":\"notes.txt\"},\"extension\":{\"before\":null,\"after\":\"txt\"},\"content_type\":{\"before\":null,\"after\":\"text/plain\"},\"size\":{\"before\":null,\"after\":27},\"hash_sha256\":{\"before\":null,\"after\":\"435b24cd4a7abe398d29f86379be6529865c23fd95b5d384df225dd4acbdf98c\"},\"status\":{\"before\":null,\"after\":\"ready\"}}','0VeJcrVffO1bv256uEj0');
INSERT INTO `audit_entry` VALUES ('0VeJcznrOJYmOqsj8zih','2026-12-20 04:57:40.807283','2026-12-20 04:57:40.807291',1,0,0,NULL,NULL,NULL,NULL,NULL,'create','hosted_file_link','0VeJcznjjqGwleziqgpl','key:0VeJcyXvVZiw4KeNGNbM','api','683ca104b7a835a5','{\"enable\":{\"before\":null,\"after\":true},\"hide\":{\"before\":null,\"after\":false},\"priority\":{\"before\":null,\"after\":false},\"hosted_file_id\":{\"before\":null,\"after\":\"0VeJcznUOvNuW1QxxzF9\"},\"link_to_type\":{\"before\":null,\"after\":\"event\"},\"link_to_id\":{\"before\":null,\"after\":\"0VeJcrjWg336qWkHT3ZA\"}}','0VeJcrVffO1bv256uEj0');
CREATE TABLE `auth_group` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(150) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `name` (`name`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `auth_group` VALUES (2,'Event staff');
INSERT INTO `auth_group` VALUES (1,'Read only');
CREATE TABLE `auth_group_permissions` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `group_id` int(11) NOT NULL,
  `permission_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_group_permissions_group_id_permission_id_0cd325b0_uniq` (`group_id`,`permission_id`),
  KEY `auth_group_permissio_permission_id_84c5c92e_fk_auth_perm` (`permission_id`),
  CONSTRAINT `auth_group_permissio_permission_id_84c5c92e_fk_auth_perm` FOREIGN KEY (`permission_id`) REFERENCES `auth_permission` (`id`),
  CONSTRAINT `auth_group_permissions_group_id_b120cbf9_fk_auth_group_id` FOREIGN KEY (`group_id`) REFERENCES `auth_group` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=109 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `auth_group_permissions` VALUES (5,1,12);
INSERT INTO `auth_group_permissions` VALUES (7,1,16);
INSERT INTO `auth_group_permissions` VALUES (9,1,20);
INSERT INTO `auth_group_permissions` VALUES (11,1,24);
INSERT INTO `auth_group_permissions` VALUES (13,1,28);
INSERT INTO `auth_group_permissions` VALUES (15,1,32);
INSERT INTO `auth_group_permissions` VALUES (17,1,36);
INSERT INTO `auth_group_permissions` VALUES (19,1,40);
INSERT INTO `auth_group_permissions` VALUES (22,1,48);
INSERT INTO `auth_group_permissions` VALUES (24,1,52);
INSERT INTO `auth_group_permissions` VALUES (26,1,56);
INSERT INTO `auth_group_permissions` VALUES (28,1,60);
INSERT INTO `auth_group_permissions` VALUES (29,1,64);
INSERT INTO `auth_group_permissions` VALUES (30,1,68);
INSERT INTO `auth_group_permissions` VALUES (31,1,76);
INSERT INTO `auth_group_permissions` VALUES (32,1,80);
INSERT INTO `auth_group_permissions` VALUES (33,1,84);
INSERT INTO `auth_group_permissions` VALUES (34,1,92);
INSERT INTO `auth_group_permissions` VALUES (35,1,96);
INSERT INTO `auth_group_permissions` VALUES (36,1,100);
INSERT INTO `auth_group_permissions` VALUES (37,1,104);
INSERT INTO `auth_group_permissions` VALUES (38,1,108);
INSERT INTO `auth_group_permissions` VALUES (39,1,112);
INSERT INTO `auth_group_permissions` VALUES (40,1,116);
INSERT INTO `auth_group_permissions` VALUES (41,1,120);
INSERT INTO `auth_group_permissions` VALUES (42,1,124);
INSERT INTO `auth_group_permissions` VALUES (1,1,128);
INSERT INTO `auth_group_permissions` VALUES (2,1,132);
INSERT INTO `auth_group_permissions` VALUES (3,1,136);
INSERT INTO `auth_group_permissions` VALUES (4,1,140);
INSERT INTO `auth_group_permissions` VALUES (6,1,144);
INSERT INTO `auth_group_permissions` VALUES (8,1,148);
INSERT INTO `auth_group_permissions` VALUES (10,1,152);
INSERT INTO `auth_group_permissions` VALUES (12,1,156);
INSERT INTO `auth_group_permissions` VALUES (14,1,160);
INSERT INTO `auth_group_permissions` VALUES (16,1,164);
INSERT INTO `auth_group_permissions` VALUES (18,1,168);
INSERT INTO `auth_group_permissions` VALUES (20,1,172);
INSERT INTO `auth_group_permissions` VALUES (21,1,176);
INSERT INTO `auth_group_permissions` VALUES (23,1,180);
INSERT INTO `auth_group_permissions` VALUES (25,1,184);
INSERT INTO `auth_group_permissions` VALUES (27,1,188);
INSERT INTO `auth_group_permissions` VALUES (95,2,56);
INSERT INTO `auth_group_permissions` VALUES (96,2,60);
INSERT INTO `auth_group_permissions` VALUES (97,2,89);
INSERT INTO `auth_group_permissions` VALUES (98,2,90);
INSERT INTO `auth_group_permissions` VALUES (99,2,91);
INSERT INTO `auth_group_permissions` VALUES (100,2,92);
INSERT INTO `auth_group_permissions` VALUES (101,2,93);
INSERT INTO `auth_group_permissions` VALUES (102,2,94);
INSERT INTO `auth_group_permissions` VALUES (103,2,95);
INSERT INTO `auth_group_permissions` VALUES (104,2,96);
INSERT INTO `auth_group_permissions` VALUES (105,2,97);
INSERT INTO `auth_group_permissions` VALUES (106,2,98);
INSERT INTO `auth_group_permissions` VALUES (107,2,99);
INSERT INTO `auth_group_permissions` VALUES (108,2,100);
INSERT INTO `auth_group_permissions` VALUES (43,2,137);
INSERT INTO `auth_group_permissions` VALUES (44,2,138);
INSERT INTO `auth_group_permissions` VALUES (45,2,139);
INSERT INTO `auth_group_permissions` VALUES (46,2,140);
INSERT INTO `auth_group_permissions` VALUES (47,2,141);
INSERT INTO `auth_group_permissions` VALUES (48,2,142);
INSERT INTO `auth_group_permissions` VALUES (49,2,143);
INSERT INTO `auth_group_permissions` VALUES (50,2,144);
INSERT INTO `auth_group_permissions` VALUES (51,2,145);
INSERT INTO `auth_group_permissions` VALUES (52,2,146);
INSERT INTO `auth_group_permissions` VALUES (53,2,147);
INSERT INTO `auth_group_permissions` VALUES (54,2,148);
INSERT INTO `auth_group_permissions` VALUES (55,2,149);
INSERT INTO `auth_group_permissions` VALUES (56,2,150);
INSERT INTO `auth_group_permissions` VALUES (57,2,151);
INSERT INTO `auth_group_permissions` VALUES (58,2,152);
INSERT INTO `auth_group_permissions` VALUES (59,2,153);
INSERT INTO `auth_group_permissions` VALUES (60,2,154);
INSERT INTO `auth_group_permissions` VALUES (61,2,155);
INSERT INTO `auth_group_permissions` VALUES (62,2,156);
INSERT INTO `auth_group_permissions` VALUES (63,2,157);
INSERT INTO `auth_group_permissions` VALUES (64,2,158);
INSERT INTO `auth_group_permissions` VALUES (65,2,159);
INSERT INTO `auth_group_permissions` VALUES (66,2,160);
INSERT INTO `auth_group_permissions` VALUES (67,2,161);
INSERT INTO `auth_group_permissions` VALUES (68,2,162);
INSERT INTO `auth_group_permissions` VALUES (69,2,163);
INSERT INTO `auth_group_permissions` VALUES (70,2,164);
INSERT INTO `auth_group_permissions` VALUES (71,2,165);
INSERT INTO `auth_group_permissions` VALUES (72,2,166);
INSERT INTO `auth_group_permissions` VALUES (73,2,167);
INSERT INTO `auth_group_permissions` VALUES (74,2,168);
INSERT INTO `auth_group_permissions` VALUES (75,2,169);
INSERT INTO `auth_group_permissions` VALUES (76,2,170);
INSERT INTO `auth_group_permissions` VALUES (77,2,171);
INSERT INTO `auth_group_permissions` VALUES (78,2,172);
INSERT INTO `auth_group_permissions` VALUES (79,2,173);
INSERT INTO `auth_group_permissions` VALUES (80,2,174);
INSERT INTO `auth_group_permissions` VALUES (81,2,175);
INSERT INTO `auth_group_permissions` VALUES (82,2,176);
INSERT INTO `auth_group_permissions` VALUES (83,2,177);
INSERT INTO `auth_group_permissions` VALUES (84,2,178);
INSERT INTO `auth_group_permissions` VALUES (85,2,179);
INSERT INTO `auth_group_permissions` VALUES (86,2,180);
INSERT INTO `auth_group_permissions` VALUES (87,2,181);
INSERT INTO `auth_group_permissions` VALUES (88,2,182);
INSERT INTO `auth_group_permissions` VALUES (89,2,183);
INSERT INTO `auth_group_permissions` VALUES (90,2,184);
INSERT INTO `auth_group_permissions` VALUES (91,2,185);
INSERT INTO `auth_group_permissions` VALUES (92,2,186);
INSERT INTO `auth_group_permissions` VALUES (93,2,187);
INSERT INTO `auth_group_permissions` VALUES (94,2,188);
CREATE TABLE `auth_permission` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `content_type_id` int(11) NOT NULL,
  `codename` varchar(100) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_permission_content_type_id_codename_01ab375a_uniq` (`content_type_id`,`codename`),
  CONSTRAINT `auth_permission_content_type_id_2f476e4b_fk_django_co` FOREIGN KEY (`content_type_id`) REFERENCES `django_content_type` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=213 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `auth_permission` VALUES (1,'Can add stored reply',1,'add_storedreply');
INSERT INTO `auth_permission` VALUES (2,'Can change stored reply',1,'change_storedreply');
INSERT INTO `auth_permission` VALUES (3,'Can delete stored reply',1,'delete_storedreply');
INSERT INTO `auth_permission` VALUES (4,'Can view stored reply',1,'view_storedreply');
INSERT INTO `auth_permission` VALUES (5,'Can add attempt',2,'add_attempt');
INSERT INTO `auth_permission` VALUES (6,'Can change attempt',2,'change_attempt');
INSERT INTO `auth_permission` VALUES (7,'Can delete attempt',2,'delete_attempt');
INSERT INTO `auth_permission` VALUES (8,'Can view attempt',2,'view_attempt');
INSERT INTO `auth_permission` VALUES (9,'Can add API key',3,'add_apikey');
INSERT INTO `auth_permission` VALUES (10,'Can change API key',3,'change_apikey');
INSERT INTO `auth_permission` VALUES (11,'Can delete API key',3,'delete_apikey');
INSERT INTO `auth_permission` VALUES (12,'Can view API key',3,'view_apikey');
INSERT INTO `auth_permission` VALUES (13,'Can add audit entry',4,'add_auditentry');
INSERT INTO `auth_permission` VALUES (14,'Can change audit entry',4,'change_auditentry');
INSERT INTO `auth_permission` VALUES (15,'Can delete audit entry',4,'delete_auditentry');
INSERT INTO `auth_permission` VALUES (16,'Can view audit entry',4,'view_auditentry');
INSERT INTO `auth_permission` VALUES (17,'Can add stored value',5,'add_datastore');
INSERT INTO `auth_permission` VALUES (18,'Can change stored value',5,'change_datastore');
INSERT INTO `auth_permission` VALUES (19,'Can delete stored value',5,'delete_datastore');
INSERT INTO `auth_permission` VALUES (20,'Can view stored value',5,'view_datastore');
INSERT INTO `auth_permission` VALUES (21,'Can add site',6,'add_site');
INSERT INTO `auth_permission` VALUES (22,'Can change site',6,'change_site');
INSERT INTO `auth_permission` VALUES (23,'Can delete site',6,'delete_site');
INSERT INTO `auth_permission` VALUES (24,'Can view site',6,'view_site');
INSERT INTO `auth_permission` VALUES (25,'Can add site domain',7,'add_sitedomain');
INSERT INTO `auth_permission` VALUES (26,'Can change site domain',7,'change_sitedomain');
INSERT INTO `auth_permission` VALUES (27,'Can delete site domain',7,'delete_sitedomain');
INSERT INTO `auth_permission` VALUES (28,'Can view site domain',7,'view_sitedomain');
INSERT INTO `auth_permission` VALUES (29,'Can add account',8,'add_account');
INSERT INTO `auth_permission` VALUES (30,'Can change account',8,'change_account');
INSERT INTO `auth_permission` VALUES (31,'Can delete account',8,'delete_account');
INSERT INTO `auth_permission` VALUES (32,'Can view account',8,'view_account');
INSERT INTO `auth_permission` VALUES (33,'Can add account settings',9,'add_accountcfg');
INSERT INTO `auth_permission` VALUES (34,'Can change account settings',9,'change_accountcfg');
INSERT INTO `auth_permission` VALUES (35,'Can delete account settings',9,'delete_accountcfg');
INSERT INTO `auth_permission` VALUES (36,'Can view account settings',9,'view_accountcfg');
INSERT INTO `auth_permission` VALUES (37,'Can add activity log',10,'add_activitylog');
INSERT INTO `auth_permission` VALUES (38,'Can change activity log',10,'change_activitylog');
INSERT INTO `auth_permission` VALUES (39,'Can delete activity log',10,'delete_activitylog');
INSERT INTO `auth_permission` VALUES (40,'Can view activity log',10,'view_activitylog');
INSERT INTO `auth_permission` VALUES (41,'Can add member of staff',11,'add_staff');
INSERT INTO `auth_permission` VALUES (42,'Can change member of staff',11,'change_staff');
INSERT INTO `auth_permission` VALUES (43,'Can delete member of staff',11,'delete_staff');
INSERT INTO `auth_permission` VALUES (44,'Can view member of staff',11,'view_staff');
INSERT INTO `auth_permission` VALUES (45,'Can add address',12,'add_address');
INSERT INTO `auth_permission` VALUES (46,'Can change address',12,'change_address');
INSERT INTO `auth_permission` VALUES (47,'Can delete address',12,'delete_address');
INSERT INTO `auth_permission` VALUES (48,'Can view address',12,'view_address');
INSERT INTO `auth_permission` VALUES (49,'Can add contact',13,'add_contact');
INSERT INTO `auth_permission` VALUES (50,'Can change contact',13,'change_contact');
INSERT INTO `auth_permission` VALUES (51,'Can delete contact',13,'delete_contact');
INSERT INTO `auth_permission` VALUES (52,'Can view contact',13,'view_contact');
INSERT INTO `auth_permission` VALUES (53,'Can add organization',14,'add_organization');
INSERT INTO `auth_permission` VALUES (54,'Can change organization',14,'change_organization');
INSERT INTO `auth_permission` VALUES (55,'Can delete organization',14,'delete_organization');
INSERT INTO `auth_permission` VALUES (56,'Can view organization',14,'view_organization');
INSERT INTO `auth_permission` VALUES (57,'Can add person',15,'add_person');
INSERT INTO `auth_permission` VALUES (58,'Can change person',15,'change_person');
INSERT INTO `auth_permission` VALUES (59,'Can delete person',15,'delete_person');
INSERT INTO `auth_permission` VALUES (60,'Can view person',15,'view_person');
INSERT INTO `auth_permission` VALUES (61,'Can add user',16,'add_user');
INSERT INTO `auth_permission` VALUES (62,'Can change user',16,'change_user');
INSERT INTO `auth_permission` VALUES (63,'Can delete user',16,'delete_user');
INSERT INTO `auth_permission` VALUES (64,'Can view user',16,'view_user');
INSERT INTO `auth_permission` VALUES (65,'Can add user role',17,'add_userrole');
INSERT INTO `auth_permission` VALUES (66,'Can change user role',17,'change_userrole');
INSERT INTO `auth_permission` VALUES (67,'Can delete user role',17,'delete_userrole');
INSERT INTO `auth_permission` VALUES (68,'Can view user role',17,'view_userrole');
INSERT INTO `auth_permission` VALUES (69,'Can add global revision',18,'add_globalrevision');
INSERT INTO `auth_permission` VALUES (70,'Can change global revision',18,'change_globalrevision');
INSERT INTO `auth_permission` VALUES (71,'Can delete global revision',18,'delete_globalrevision');
INSERT INTO `auth_permission` VALUES (72,'Can view global revision',18,'view_globalrevision');
INSERT INTO `auth_permission` VALUES (73,'Can add country',19,'add_country');
INSERT INTO `auth_permission` VALUES (74,'Can change country',19,'change_country');
INSERT INTO `auth_permission` VALUES (75,'Can delete country',19,'delete_country');
INSERT INTO `auth_permission` VALUES (76,'Can view country',19,'view_country');
INSERT INTO `auth_permission` VALUES (77,'Can add state or province',20,'add_countrysubdivision');
INSERT INTO `auth_permission` VALUES (78,'Can change state or province',20,'change_countrysubdivision');
INSERT INTO `auth_permission` VALUES (79,'Can delete state or province',20,'delete_countrysubdivision');
INSERT INTO `auth_permission` VALUES (80,'Can view state or province',20,'view_countrysubdivision');
INSERT INTO `auth_permission` VALUES (81,'Can add time zone',21,'add_timezone');
INSERT INTO `auth_permission` VALUES (82,'Can change time zone',21,'change_timezone');
INSERT INTO `auth_permission` VALUES (83,'Can delete time zone',21,'delete_timezone');
INSERT INTO `auth_permission` VALUES (84,'Can view time zone',21,'view_timezone');
INSERT INTO `auth_permission` VALUES (85,'Can add unsettled bytes',22,'add_unsettledbytes');
INSERT INTO `auth_permission` VALUES (86,'Can change unsettled bytes',22,'change_unsettledbytes');
INSERT INTO `auth_permission` VALUES (87,'Can delete unsettled bytes',22,'delete_unsettledbytes');
INSERT INTO `auth_permission` VALUES (88,'Can view unsettled bytes',22,'view_unsettledbytes');
INSERT INTO `auth_permission` VALUES (89,'Can add file',23,'add_hostedfile');
INSERT INTO `auth_permission` VALUES (90,'Can change file',23,'change_hostedfile');
INSERT INTO `auth_permission` VALUES (91,'Can delete file',23,'delete_hostedfile');
INSERT INTO `auth_permission` VALUES (92,'Can view file',23,'view_hostedfile');
INSERT INTO `auth_permission` VALUES (93,'Can add file link',24,'add_hostedfilelink');
INSERT INTO `auth_permission` VALUES (94,'Can change file link',24,'change_hostedfilelink');
INSERT INTO `auth_permission` VALUES (95,'Can delete file link',24,'delete_hostedfilelink');
INSERT INTO `auth_permission` VALUES (96,'Can view file link',24,'view_hostedfilelink');
INSERT INTO `auth_permission` VALUES (97,'Can add media job',25,'add_mediajob');
INSERT INTO `auth_permission` VALUES (98,'Can change media job',25,'change_mediajob');
INSERT INTO `auth_permission` VALUES (99,'Can delete media job',25,'delete_mediajob');
INSERT INTO `auth_permission` VALUES (100,'Can view media job',25,'view_mediajob');
INSERT INTO `auth_permission` VALUES (101,'Can add archive',26,'add_archive');
INSERT INTO `auth_permission` VALUES (102,'Can change archive',26,'change_archive');
INSERT INTO `auth_permission` VALUES (103,'Can delete archive',26,'delete_archive');
INSERT INTO `auth_permission` VALUES (104,'Can view archive',26,'view_archive');
INSERT INTO `auth_permission` VALUES (105,'Can add archive item',27,'add_archivecontent');
INSERT INTO `auth_permission` VALUES (106,'Can change archive item',27,'change_archivecontent');
INSERT INTO `auth_permission` VALUES (107,'Can delete archive item',27,'delete_archivecontent');
INSERT INTO `auth_permission` VALUES (108,'Can view archive item',27,'view_archivecontent');
INSERT INTO `auth_permission` VALUES (109,'Can add journal',28,'add_journal');
INSERT INTO `auth_permission` VALUES (110,'Can change journal',28,'change_journal');
INSERT INTO `auth_permission` VALUES (111,'Can delete journal',28,'delete_journal');
INSERT INTO `auth_permission` VALUES (112,'Can view journal',28,'view_journal');
INSERT INTO `auth_permission` VALUES (113,'Can add journal entry',29,'add_journalentry');
INSERT INTO `auth_permission` VALUES (114,'Can change journal entry',29,'change_journalentry');
INSERT INTO `auth_permission` VALUES (115,'Can delete journal entry',29,'delete_journalentry');
INSERT INTO `auth_permission` VALUES (116,'Can view journal entry',29,'view_journalentry');
INSERT INTO `auth_permission` VALUES (117,'Can add page',30,'add_page');
INSERT INTO `auth_permission` VALUES (118,'Can change page',30,'change_page');
INSERT INTO `auth_permission` VALUES (119,'Can delete page',30,'delete_page');
INSERT INTO `auth_permission` VALUES (120,'Can view page',30,'view_page');
INSERT INTO `auth_permission` VALUES (121,'Can add post',31,'add_post');
INSERT INTO `auth_permission` VALUES (122,'Can change post',31,'change_post');
INSERT INTO `auth_permission` VALUES (123,'Can delete post',31,'delete_post');
INSERT INTO `auth_permission` VALUES (124,'Can view post',31,'view_post');
INSERT INTO `auth_permission` VALUES (125,'Can add comment',32,'add_postcomment');
INSERT INTO `auth_permission` VALUES (126,'Can change comment',32,'change_postcomment');
INSERT INTO `auth_permission` VALUES (127,'Can delete comment',32,'delete_postcomment');
INSERT INTO `auth_permission` VALUES (128,'Can view comment',32,'view_postcomment');
INSERT INTO `auth_permission` VALUES (129,'Can add order',33,'add_order');
INSERT INTO `auth_permission` VALUES (130,'Can change order',33,'change_order');
INSERT INTO `auth_permission` VALUES (131,'Can delete order',33,'delete_order');
INSERT INTO `auth_permission` VALUES (132,'Can view order',33,'view_order');
INSERT INTO `auth_permission` VALUES (133,'Can add order line',34,'add_orderline');
INSERT INTO `auth_permission` VALUES (134,'Can change order line',34,'change_orderline');
INSERT INTO `auth_permission` VALUES (135,'Can delete order line',34,'delete_orderline');
INSERT INTO `auth_permission` VALUES (136,'Can view order line',34,'view_orderline');
INSERT INTO `auth_permission` VALUES (137,'Can add event',35,'add_event');
INSERT INTO `auth_permission` VALUES (138,'Can change event',35,'change_event');
INSERT INTO `auth_permission` VALUES (139,'Can delete event',35,'delete_event');
INSERT INTO `auth_permission` VALUES (140,'Can view event',35,'view_event');
INSERT INTO `auth_permission` VALUES (141,'Can add badge template',36,'add_eventbadgetemplate');
INSERT INTO `auth_permission` VALUES (142,'Can change badge template',36,'change_eventbadgetemplate');
INSERT INTO `auth_permission` VALUES (143,'Can delete badge template',36,'delete_eventbadgetemplate');
INSERT INTO `auth_permission` VALUES (144,'Can view badge template',36,'view_eventbadgetemplate');
INSERT INTO `auth_permission` VALUES (145,'Can add badge',37,'add_eventbadge');
INSERT INTO `auth_permission` VALUES (146,'Can change badge',37,'change_eventbadge');
INSERT INTO `auth_permission` VALUES (147,'Can delete badge',37,'delete_eventbadge');
INSERT INTO `auth_permission` VALUES (148,'Can view badge',37,'view_eventbadge');
INSERT INTO `auth_permission` VALUES (149,'Can add exhibit',38,'add_eventexhibit');
INSERT INTO `auth_permission` VALUES (150,'Can change exhibit',38,'change_eventexhibit');
INSERT INTO `auth_permission` VALUES (151,'Can delete exhibit',38,'delete_eventexhibit');
INSERT INTO `auth_permission` VALUES (152,'Can view exhibit',38,'view_eventexhibit');
INSERT INTO `auth_permission` VALUES (153,'Can add lead',39,'add_eventexhibittracking');
INSERT INTO `auth_permission` VALUES (154,'Can change lead',39,'change_eventexhibittracking');
INSERT INTO `auth_permission` VALUES (155,'Can delete lead',39,'delete_eventexhibittracking');
INSERT INTO `auth_permission` VALUES (156,'Can view lead',39,'view_eventexhibittracking');
INSERT INTO `auth_permission` VALUES (157,'Can add event file',40,'add_eventfile');
INSERT INTO `auth_permission` VALUES (158,'Can change event file',40,'change_eventfile');
INSERT INTO `auth_permission` VALUES (159,'Can delete event file',40,'delete_eventfile');
INSERT INTO `auth_permission` VALUES (160,'Can view event file',40,'view_eventfile');
INSERT INTO `auth_permission` VALUES (161,'Can add location',41,'add_eventlocation');
INSERT INTO `auth_permission` VALUES (162,'Can change location',41,'change_eventlocation');
INSERT INTO `auth_permission` VALUES (163,'Can delete location',41,'delete_eventlocation');
INSERT INTO `auth_permission` VALUES (164,'Can view location',41,'view_eventlocation');
INSERT INTO `auth_permission` VALUES (165,'Can add device',42,'add_eventdevice');
INSERT INTO `auth_permission` VALUES (166,'Can change device',42,'change_eventdevice');
INSERT INTO `auth_permission` VALUES (167,'Can delete device',42,'delete_eventdevice');
INSERT INTO `auth_permission` VALUES (168,'Can view device',42,'view_eventdevice');
INSERT INTO `auth_permission` VALUES (169,'Can add registrant',43,'add_eventperson');
INSERT INTO `auth_permission` VALUES (170,'Can change registrant',43,'change_eventperson');
INSERT INTO `auth_permission` VALUES (171,'Can delete registrant',43,'delete_eventperson');
INSERT INTO `auth_permission` VALUES (172,'Can view registrant',43,'view_eventperson');
INSERT INTO `auth_permission` VALUES (173,'Can add registrant profile',44,'add_eventpersonprofile');
INSERT INTO `auth_permission` VALUES (174,'Can change registrant profile',44,'change_eventpersonprofile');
INSERT INTO `auth_permission` VALUES (175,'Can delete registrant profile',44,'delete_eventpersonprofile');
INSERT INTO `auth_permission` VALUES (176,'Can view registrant profile',44,'view_eventpersonprofile');
INSERT INTO `auth_permission` VALUES (177,'Can add presentation',45,'add_eventpresentation');
INSERT INTO `auth_permission` VALUES (178,'Can change presentation',45,'change_eventpresentation');
INSERT INTO `auth_permission` VALUES (179,'Can delete presentation',45,'delete_eventpresentation');
INSERT INTO `auth_permission` VALUES (180,'Can view presentation',45,'view_eventpresentation');
INSERT INTO `auth_permission` VALUES (181,'Can add presenter',46,'add_eventpresenter');
INSERT INTO `auth_permission` VALUES (182,'Can change presenter',46,'change_eventpresenter');
INSERT INTO `auth_permission` VALUES (183,'Can delete presenter',46,'delete_eventpresenter');
INSERT INTO `auth_permission` VALUES (184,'Can view presenter',46,'view_eventpresenter');
INSERT INTO `auth_permission` VALUES (185,'Can add session',47,'add_eventsession');
INSERT INTO `auth_permission` VALUES (186,'Can change session',47,'change_eventsession');
INSERT INTO `auth_permission` VALUES (187,'Can delete session',47,'delete_eventsession');
INSERT INTO `auth_permission` VALUES (188,'Can view session',47,'view_eventsession');
INSERT INTO `auth_permission` VALUES (189,'Can add log entry',50,'add_logentry');
INSERT INTO `auth_permission` VALUES (190,'Can change log entry',50,'change_logentry');
INSERT INTO `auth_permission` VALUES (191,'Can delete log entry',50,'delete_logentry');
INSERT INTO `auth_permission` VALUES (192,'Can view log entry',50,'view_logentry');
INSERT INTO `auth_permission` VALUES (193,'Can add TOTP device',51,'add_totpdevice');
INSERT INTO `auth_permission` VALUES (194,'Can change TOTP device',51,'change_totpdevice');
INSERT INTO `auth_permission` VALUES (195,'Can delete TOTP device',51,'delete_totpdevice');
INSERT INTO `auth_permission` VALUES (196,'Can view TOTP device',51,'view_totpdevice');
INSERT INTO `auth_permission` VALUES (197,'Can add permission',52,'add_permission');
INSERT INTO `auth_permission` VALUES (198,'Can change permission',52,'change_permission');
INSERT INTO `auth_permission` VALUES (199,'Can delete permission',52,'delete_permission');
INSERT INTO `auth_permission` VALUES (200,'Can view permission',52,'view_permission');
INSERT INTO `auth_permission` VALUES (201,'Can add group',53,'add_group');
INSERT INTO `auth_permission` VALUES (202,'Can change group',53,'change_group');
INSERT INTO `auth_permission` VALUES (203,'Can delete group',53,'delete_group');
INSERT INTO `auth_permission` VALUES (204,'Can view group',53,'view_group');
INSERT INTO `auth_permission` VALUES (205,'Can add content type',54,'add_contenttype');
INSERT INTO `auth_permission` VALUES (206,'Can change content type',54,'change_contenttype');
INSERT INTO `auth_permission` VALUES (207,'Can delete content type',54,'delete_contenttype');
INSERT INTO `auth_permission` VALUES (208,'Can view content type',54,'view_contenttype');
INSERT INTO `auth_permission` VALUES (209,'Can add session',55,'add_session');
INSERT INTO `auth_permission` VALUES (210,'Can change session',55,'change_session');
INSERT INTO `auth_permission` VALUES (211,'Can delete session',55,'delete_session');
INSERT INTO `auth_permission` VALUES (212,'Can view session',55,'view_session');
CREATE TABLE `contact` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `phone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `phone_mobile` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `website` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `address_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `contact_account_3fa646_idx` (`account_id`,`created_on`),
  KEY `contact_for_id_eadf10_idx` (`for_id`),
  KEY `contact_address_id_043a1766_fk_address_id` (`address_id`),
  CONSTRAINT `contact_account_id_3e660982_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `contact_address_id_043a1766_fk_address_id` FOREIGN KEY (`address_id`) REFERENCES `address` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `contact` VALUES ('0VeJcrbVQwJ5uwSYfirX','2026-12-20 04:57:09.290046','2026-12-20 04:57:15.132693',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}',NULL,NULL,'Contact 14','email é','phone é','phone_mobile é','website é','0VeJcrVffO1bv256uEj0','0VeJcrazpvJ8d4uRvfif');
CREATE TABLE `data_store` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `text` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `value_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`value_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `data_store_account_b5786e_idx` (`account_id`,`created_on`),
  KEY `data_store_account_a3065b_idx` (`account_id`,`code`),
  KEY `data_store_for_id_433d7e_idx` (`for_id`),
  CONSTRAINT `data_store_account_id_65b232ad_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `data_store` VALUES ('0VeJcrYL2XuAjU5r93U4','2026-12-20 04:57:09.094049','2026-12-20 04:57:15.907476',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','code-6','name é',NULL,NULL,'Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','0VeJcrVffO1bv256uEj0');
INSERT INTO `data_store` VALUES ('0VeJcyXUZwsHRNO15bZZ','2026-12-20 04:57:35.948222','2026-12-20 04:57:35.948231',1,0,0,NULL,NULL,NULL,NULL,NULL,'code-44',NULL,'event','0VeJcrjWg336qWkHT3ZA',NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `django_admin_log` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `action_time` datetime(6) NOT NULL,
  `object_id` longtext DEFAULT NULL,
  `object_repr` varchar(200) NOT NULL,
  `action_flag` smallint(5) unsigned NOT NULL CHECK (`action_flag` >= 0),
  `change_message` longtext NOT NULL,
  `content_type_id` int(11) DEFAULT NULL,
  `user_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `django_admin_log_content_type_id_c4bce8eb_fk_django_co` (`content_type_id`),
  KEY `django_admin_log_user_id_c564eba6_fk_staff_id` (`user_id`),
  CONSTRAINT `django_admin_log_content_type_id_c4bce8eb_fk_django_co` FOREIGN KEY (`content_type_id`) REFERENCES `django_content_type` (`id`),
  CONSTRAINT `django_admin_log_user_id_c564eba6_fk_staff_id` FOREIGN KEY (`user_id`) REFERENCES `staff` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `django_content_type` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `app_label` varchar(100) NOT NULL,
  `model` varchar(100) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `django_content_type_app_label_model_76bd3d3b_uniq` (`app_label`,`model`)
) ENGINE=InnoDB AUTO_INCREMENT=56 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `django_content_type` VALUES (50,'admin','logentry');
INSERT INTO `django_content_type` VALUES (2,'aether','attempt');
INSERT INTO `django_content_type` VALUES (1,'aether','storedreply');
INSERT INTO `django_content_type` VALUES (53,'auth','group');
INSERT INTO `django_content_type` VALUES (52,'auth','permission');
INSERT INTO `django_content_type` VALUES (26,'content','archive');
INSERT INTO `django_content_type` VALUES (27,'content','archivecontent');
INSERT INTO `django_content_type` VALUES (28,'content','journal');
INSERT INTO `django_content_type` VALUES (29,'content','journalentry');
INSERT INTO `django_content_type` VALUES (30,'content','page');
INSERT INTO `django_content_type` VALUES (31,'content','post');
INSERT INTO `django_content_type` VALUES (32,'content','postcomment');
INSERT INTO `django_content_type` VALUES (54,'contenttypes','contenttype');
INSERT INTO `django_content_type` VALUES (35,'events','event');
INSERT INTO `django_content_type` VALUES (37,'events','eventbadge');
INSERT INTO `django_content_type` VALUES (36,'events','eventbadgetemplate');
INSERT INTO `django_content_type` VALUES (42,'events','eventdevice');
INSERT INTO `django_content_type` VALUES (38,'events','eventexhibit');
INSERT INTO `django_content_type` VALUES (39,'events','eventexhibittracking');
INSERT INTO `django_content_type` VALUES (40,'events','eventfile');
INSERT INTO `django_content_type` VALUES (41,'events','eventlocation');
INSERT INTO `django_content_type` VALUES (43,'events','eventperson');
INSERT INTO `django_content_type` VALUES (44,'events','eventpersonprofile');
INSERT INTO `django_content_type` VALUES (45,'events','eventpresentation');
INSERT INTO `django_content_type` VALUES (46,'events','eventpresenter');
INSERT INTO `django_content_type` VALUES (47,'events','eventsession');
INSERT INTO `django_content_type` VALUES (48,'events','pendingimport');
INSERT INTO `django_content_type` VALUES (49,'events','pendingimportpart');
INSERT INTO `django_content_type` VALUES (23,'hosted_files','hostedfile');
INSERT INTO `django_content_type` VALUES (24,'hosted_files','hostedfilelink');
INSERT INTO `django_content_type` VALUES (25,'hosted_files','mediajob');
INSERT INTO `django_content_type` VALUES (22,'hosted_files','unsettledbytes');
INSERT INTO `django_content_type` VALUES (19,'lookups','country');
INSERT INTO `django_content_type` VALUES (20,'lookups','countrysubdivision');
INSERT INTO `django_content_type` VALUES (18,'lookups','globalrevision');
INSERT INTO `django_content_type` VALUES (21,'lookups','timezone');
INSERT INTO `django_content_type` VALUES (33,'orders','order');
INSERT INTO `django_content_type` VALUES (34,'orders','orderline');
INSERT INTO `django_content_type` VALUES (51,'otp_totp','totpdevice');
INSERT INTO `django_content_type` VALUES (55,'sessions','session');
INSERT INTO `django_content_type` VALUES (8,'tenants','account');
INSERT INTO `django_content_type` VALUES (9,'tenants','accountcfg');
INSERT INTO `django_content_type` VALUES (10,'tenants','activitylog');
INSERT INTO `django_content_type` VALUES (3,'tenants','apikey');
INSERT INTO `django_content_type` VALUES (4,'tenants','auditentry');
INSERT INTO `django_content_type` VALUES (5,'tenants','datastore');
INSERT INTO `django_content_type` VALUES (6,'tenants','site');
INSERT INTO `django_content_type` VALUES (7,'tenants','sitedomain');
INSERT INTO `django_content_type` VALUES (12,'users','address');
INSERT INTO `django_content_type` VALUES (13,'users','contact');
INSERT INTO `django_content_type` VALUES (14,'users','organization');
INSERT INTO `django_content_type` VALUES (15,'users','person');
INSERT INTO `django_content_type` VALUES (11,'users','staff');
INSERT INTO `django_content_type` VALUES (16,'users','user');
INSERT INTO `django_content_type` VALUES (17,'users','userrole');
CREATE TABLE `django_migrations` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `app` varchar(255) NOT NULL,
  `name` varchar(255) NOT NULL,
  `applied` datetime(6) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=31 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `django_migrations` VALUES (1,'tenants','0001_initial','2026-12-20 04:55:20.507646');
INSERT INTO `django_migrations` VALUES (2,'contenttypes','0001_initial','2026-12-20 04:55:20.747483');
INSERT INTO `django_migrations` VALUES (3,'contenttypes','0002_remove_content_type_name','2026-12-20 04:55:21.231374');
INSERT INTO `django_migrations` VALUES (4,'auth','0001_initial','2026-12-20 04:55:22.411543');
INSERT INTO `django_migrations` VALUES (5,'auth','0002_alter_permission_name_max_length','2026-12-20 04:55:22.639551');
INSERT INTO `django_migrations` VALUES (6,'auth','0003_alter_user_email_max_length','2026-12-20 04:55:22.719255');
INSERT INTO `django_migrations` VALUES (7,'auth','0004_alter_user_username_opts','2026-12-20 04:55:22.793281');
INSERT INTO `django_migrations` VALUES (8,'auth','0005_alter_user_last_login_null','2026-12-20 04:55:22.873289');
INSERT INTO `django_migrations` VALUES (9,'auth','0006_require_contenttypes_0002','2026-12-20 04:55:22.896150');
INSERT INTO `django_migrations` VALUES (10,'auth','0007_alter_validators_add_error_messages','2026-12-20 04:55:22.945106');
INSERT INTO `django_migrations` VALUES (11,'auth','0008_alter_user_username_max_length','2026-12-20 04:55:23.005526');
INSERT INTO `django_migrations` VALUES (12,'auth','0009_alter_user_last_name_max_length','2026-12-20 04:55:23.077602');
INSERT INTO `django_migrations` VALUES (13,'auth','0010_alter_group_name_max_length','2026-12-20 04:55:23.301628');
INSERT INTO `django_migrations` VALUES (14,'auth','0011_update_proxy_permissions','2026-12-20 04:55:23.507359');
INSERT INTO `django_migrations` VALUES (15,'auth','0012_alter_user_first_name_max_length','2026-12-20 04:55:23.607187');
INSERT INTO `django_migrations` VALUES (16,'users','0001_initial','2026-12-20 04:55:35.047536');
INSERT INTO `django_migrations` VALUES (17,'admin','0001_initial','2026-12-20 04:55:36.643384');
INSERT INTO `django_migrations` VALUES (18,'admin','0002_logentry_remove_auto_add','2026-12-20 04:55:36.744291');
INSERT INTO `django_migrations` VALUES (19,'admin','0003_logentry_add_action_flag_choices','2026-12-20 04:55:36.855241');
INSERT INTO `django_migrations` VALUES (20,'aether','0001_initial','2026-12-20 04:55:37.335689');
INSERT INTO `django_migrations` VALUES (21,'tenants','0002_initial','2026-12-20 04:55:42.971666');
INSERT INTO `django_migrations` VALUES (22,'hosted_files','0001_initial','2026-12-20 04:55:46.777673');
INSERT INTO `django_migrations` VALUES (23,'content','0001_initial','2026-12-20 04:56:00.203477');
INSERT INTO `django_migrations` VALUES (24,'events','0001_initial','2026-12-20 04:56:49.195520');
INSERT INTO `django_migrations` VALUES (25,'lookups','0001_initial','2026-12-20 04:56:52.907179');
INSERT INTO `django_migrations` VALUES (26,'orders','0001_initial','2026-12-20 04:56:59.067353');
INSERT INTO `django_migrations` VALUES (27,'otp_totp','0001_initial','2026-12-20 04:57:00.280182');
INSERT INTO `django_migrations` VALUES (28,'otp_totp','0002_auto_20190420_0723','2026-12-20 04:57:00.892442');
INSERT INTO `django_migrations` VALUES (29,'otp_totp','0003_add_timestamps','2026-12-20 04:57:01.487428');
INSERT INTO `django_migrations` VALUES (30,'sessions','0001_initial','2026-12-20 04:57:01.604271');
CREATE TABLE `django_session` (
  `session_key` varchar(40) NOT NULL,
  `session_data` longtext NOT NULL,
  `expire_date` datetime(6) NOT NULL,
  PRIMARY KEY (`session_key`),
  KEY `django_session_expire_date_a5c62663` (`expire_date`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `django_session` VALUES ('fpqnfqvkljq6vm42es2uiboruyjgcm6s','.eJxVjktPAjEUhf9K0_Vk3i8MsiCy0I2JEjaUTO60t3SA6Ug7A6Lxv9sRTXB5Tr7z-KQVDL2qBoumagS9o-EKn_jlvFqYfZM9vC-adJ5S7xarge9Rjyxgr9D4vNO2O6D_hqZtrG2c9F97kHL-S_6LK7DKZcu8gDBMI1EXeSp4kUmEUuaYpSkvyhJjEUsxCYsk4TVkYsIzyZOJSJwdYVHmrhQ47wbd3_w2Kymfo_oUZ_mw2IXjcIvWwhatQ9ZrRqtqZzv95zLqkcgjceYRRpcKiW16JIwNcRjxKRBlUN4zxmgAom100KMG3dtgxIKfxY_EpPPlsXw8qaPUJuAK9BaDMTN7cXSLYhrA7FopyBksuSKC2IFzd0MOh8PFH58wyuhmQ7--AS-2hfs:1xf8zM:yAHPZpkHItTzgbjQLBsgcl9bCih-DnVzJ3nSwF4Urw8','2026-12-20 16:57:40.569353');
CREATE TABLE `event` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `start_datetime` datetime(6) DEFAULT NULL,
  `end_datetime` datetime(6) DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `status` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `timezone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `location_address_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`location_address_json`)),
  `contact_li_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`contact_li_json`)),
  `attend_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`attend_json`)),
  `mod_pres_mgmt_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`mod_pres_mgmt_json`)),
  `mod_exhibits_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`mod_exhibits_json`)),
  `mod_badges_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`mod_badges_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_account_945e5b_idx` (`account_id`,`created_on`),
  CONSTRAINT `event_account_id_f9e13b1d_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event` VALUES ('0VeJcrXJl4bsbhE81Vae','2026-12-20 04:57:09.029823','2026-12-20 04:57:09.029830',1,0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Sample 2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'0VeJcrW5HcdEadztL3nE');
INSERT INTO `event` VALUES ('0VeJcrjWg336qWkHT3ZA','2026-12-20 04:57:09.786831','2026-12-20 04:57:16.682191',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','2026-03-29 01:30:15.123456','2026-03-29 01:30:15.123456','Sample 30','code é','Größe 😀 \\ \' \" %s\n	end ','status é','Europe/Lisbon','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','0VeJcrVffO1bv256uEj0');
INSERT INTO `event` VALUES ('0VeJcyXrdhVgxFXEdINR','2026-12-20 04:57:35.971381','2026-12-20 04:57:35.971387',0,1,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Sample 46',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `event_badge` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `external_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `given_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `family_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `full_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `full_name_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `pronouns` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `phone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `professional_title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `professional_title_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `affiliations` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `affiliations_override` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `location` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `location_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `country` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `badge_type` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `badge_type_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `badge_type_code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `registration_type` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `agree_to_tc` tinyint(1) DEFAULT NULL,
  `allow_tracking` tinyint(1) DEFAULT NULL,
  `print_count` int(11) NOT NULL,
  `printed_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_badge_template_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `event_person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `event_badge_event_person_id_7fa2e5b9_fk_event_person_id` (`event_person_id`),
  KEY `event_badge_account_296bd3_idx` (`account_id`,`created_on`),
  KEY `event_badge_event_i_4ca586_idx` (`event_id`,`created_on`),
  KEY `event_badge_event_i_fafa9e_idx` (`event_id`,`family_name`),
  KEY `event_badge_event_i_9b4991_idx` (`event_id`,`full_name`),
  KEY `event_badge_event_i_25f2a7_idx` (`event_id`,`email`),
  KEY `event_badge_event_i_215294_idx` (`event_id`,`external_id`),
  KEY `event_badge_event_badge_template_963f1387_fk_event_bad` (`event_badge_template_id`),
  CONSTRAINT `event_badge_account_id_caa599fd_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_badge_event_badge_template_963f1387_fk_event_bad` FOREIGN KEY (`event_badge_template_id`) REFERENCES `event_badge_template` (`id`),
  CONSTRAINT `event_badge_event_id_f89bfd78_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_badge_event_person_id_7fa2e5b9_fk_event_person_id` FOREIGN KEY (`event_person_id`) REFERENCES `event_person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_badge` VALUES ('0VeJcrXDUuZQ6f3qW6Y5','2026-12-20 04:57:09.023315','2026-12-20 04:57:09.023323',1,0,0,NULL,NULL,NULL,NULL,NULL,NULL,'Sample 1',NULL,'Sample 1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'0VeJcrW5HcdEadztL3nE','0VeJcrXJl4bsbhE81Vae',NULL,'0VeJcrXTN07oMfT9kJ4B');
INSERT INTO `event_badge` VALUES ('0VeJcrp5kJUKQpNYUI8p','2026-12-20 04:57:10.131727','2026-12-20 04:57:17.884319',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','external_id é','Sample 40','family_name é','Sample 40 family_name é','full_name_override é','pronouns é','email é','email_override é','phone é','professional_title é','professional_title_override é','affiliations é','affiliations_override é','location é','location_override é','country é','badge_type é','badge_type_override é','badge_type_code é','registration_type é',1,1,7,'2026-03-29 01:30:15.123456','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcroJlg9YN6OgITaw','0VeJcrnuJjwDJeCRoVqL');
INSERT INTO `event_badge` VALUES ('0VeJcrqSNg8yOEfAZsxl','2026-12-20 04:57:10.216123','2026-12-20 04:57:10.216126',1,0,0,NULL,NULL,NULL,NULL,NULL,NULL,'Sample 43',NULL,'Sample 43',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA',NULL,'0VeJcrnuJjwDJeCRoVqL');
CREATE TABLE `event_badge_template` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `is_default` tinyint(1) NOT NULL,
  `logo_path` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `header_path` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `footer_path` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `header_row_1` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `header_row_2` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `footer_title` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `footer_left` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `footer_right` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `badge_type_list` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `style_href` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `duplex` tinyint(1) NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_badge_account_902999_idx` (`account_id`,`created_on`),
  KEY `event_badge_template_event_id_c785fe36_fk_event_id` (`event_id`),
  CONSTRAINT `event_badge_template_account_id_27f366ab_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_badge_template_event_id_c785fe36_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_badge_template` VALUES ('0VeJcroJlg9YN6OgITaw','2026-12-20 04:57:10.083513','2026-12-20 04:57:18.559744',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 39','Größe 😀 \\ \' \" %s\n	end ',1,'logo_path é','header_path é','footer_path é','header_row_1 é','header_row_2 é','footer_title é','footer_left é','footer_right é','Größe 😀 \\ \' \" %s\n	end ','style_href é',1,'0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA');
CREATE TABLE `event_device` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `heartbeat` datetime(6) DEFAULT NULL,
  `status` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `status_msg` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `record_status` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_location_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `event_devic_account_f1533c_idx` (`account_id`,`created_on`),
  KEY `event_device_event_id_096eaf31_fk_event_id` (`event_id`),
  KEY `event_device_event_location_id_a1bf4321_fk_event_location_id` (`event_location_id`),
  CONSTRAINT `event_device_account_id_71d5c0e5_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_device_event_id_096eaf31_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_device_event_location_id_a1bf4321_fk_event_location_id` FOREIGN KEY (`event_location_id`) REFERENCES `event_location` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_device` VALUES ('0VeJcrngIwEHPEs6UZpx','2026-12-20 04:57:10.044537','2026-12-20 04:57:19.095530',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 35','code é','2026-03-29 01:30:15.123456','status é','status_msg é','record_status é','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrk1bovvehDojbtE');
CREATE TABLE `event_exhibit` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `leads_api_access` tinyint(1) NOT NULL,
  `leads_custom_questions_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`leads_custom_questions_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_exhib_account_90a766_idx` (`account_id`,`created_on`),
  KEY `event_exhibit_event_id_d8b98fbb_fk_event_id` (`event_id`),
  CONSTRAINT `event_exhibit_account_id_4fac0d78_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_exhibit_event_id_d8b98fbb_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_exhibit` VALUES ('0VeJcrpv4Z0txslqYMFa','2026-12-20 04:57:10.183593','2026-12-20 04:57:19.627924',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 41','code é','Größe 😀 \\ \' \" %s\n	end ',1,NULL,'0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA');
CREATE TABLE `event_exhibit_tracking` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `external_person_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `exhibitor_notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `responses_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`responses_json`)),
  `scanned_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_badge_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_exhibit_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `event_exhibit_tracking_once` (`event_badge_id`,`event_exhibit_id`),
  KEY `event_exhib_account_0d1498_idx` (`account_id`,`created_on`),
  KEY `event_exhib_event_e_27f2a8_idx` (`event_exhibit_id`,`created_on`),
  KEY `event_exhibit_tracking_event_id_1633c3a7_fk_event_id` (`event_id`),
  CONSTRAINT `event_exhibit_tracki_event_exhibit_id_3cfbaa3f_fk_event_exh` FOREIGN KEY (`event_exhibit_id`) REFERENCES `event_exhibit` (`id`),
  CONSTRAINT `event_exhibit_tracking_account_id_df223d29_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_exhibit_tracking_event_badge_id_d8607252_fk_event_badge_id` FOREIGN KEY (`event_badge_id`) REFERENCES `event_badge` (`id`),
  CONSTRAINT `event_exhibit_tracking_event_id_1633c3a7_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_exhibit_tracking` VALUES ('0VeJcrqRCkKFNoWT1nEO','2026-12-20 04:57:10.215965','2026-12-20 04:57:20.210522',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','external_person_id é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','2026-12-20 04:57:10.264520','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrqSNg8yOEfAZsxl','0VeJcrpv4Z0txslqYMFa');
CREATE TABLE `event_file` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `filename` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `file_purpose` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `hosted_file_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_file_account_735361_idx` (`account_id`,`created_on`),
  KEY `event_file_for_id_25e8ae_idx` (`for_id`),
  KEY `event_file_event_id_4573598e_fk_event_id` (`event_id`),
  KEY `event_file_hosted_file_id_0d3ef2d1_fk_hosted_file_id` (`hosted_file_id`),
  CONSTRAINT `event_file_account_id_e6f0e031_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_file_event_id_4573598e_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_file_hosted_file_id_0d3ef2d1_fk_hosted_file_id` FOREIGN KEY (`hosted_file_id`) REFERENCES `hosted_file` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_file` VALUES ('0VeJcrnplZXCC74iUsPp','2026-12-20 04:57:10.053653','2026-12-20 04:57:20.955751',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}',NULL,NULL,'Sample 36','title é','file_purpose é','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrdPV8cQ2sGDKZFw');
CREATE TABLE `event_location` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_locat_account_b0cfc6_idx` (`account_id`,`created_on`),
  KEY `event_location_event_id_9bc58dbe_fk_event_id` (`event_id`),
  CONSTRAINT `event_location_account_id_19c077d5_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_location_event_id_9bc58dbe_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_location` VALUES ('0VeJcrk1bovvehDojbtE','2026-12-20 04:57:09.817391','2026-12-20 04:57:21.368507',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 31','code é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA');
CREATE TABLE `event_person` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `given_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `family_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `full_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `external_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `external_registration_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `agree_to_tc` tinyint(1) DEFAULT NULL,
  `allow_tracking` tinyint(1) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `event_person_external_id` (`event_id`,`external_id`),
  KEY `event_perso_account_b370f7_idx` (`account_id`,`created_on`),
  KEY `event_perso_event_i_f62d8e_idx` (`event_id`,`created_on`),
  KEY `event_perso_event_i_edc451_idx` (`event_id`,`family_name`),
  KEY `event_person_person_id_da7693eb_fk_person_id` (`person_id`),
  CONSTRAINT `event_person_account_id_bcdaee8a_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_person_event_id_d5bfc898_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_person_person_id_da7693eb_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_person` VALUES ('0VeJcrXTN07oMfT9kJ4B','2026-12-20 04:57:09.039369','2026-12-20 04:57:09.039376',1,0,0,NULL,NULL,NULL,NULL,NULL,'Sample 3',NULL,'Sample 3',NULL,NULL,NULL,NULL,NULL,'0VeJcrW5HcdEadztL3nE','0VeJcrXJl4bsbhE81Vae',NULL);
INSERT INTO `event_person` VALUES ('0VeJcrnuJjwDJeCRoVqL','2026-12-20 04:57:10.058993','2026-12-20 04:57:21.915968',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 37','family_name é','Sample 37 family_name é','email é','external_id é','external_registration_id é',1,1,'0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcra6DmRqmeiUxK2D');
CREATE TABLE `event_person_profile` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `professional_title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `affiliations` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `phone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `address_line_1` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `address_line_2` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `address_line_3` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `city` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `state_province` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `postal_code` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `country` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `biography` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_perso_account_f908a7_idx` (`account_id`,`created_on`),
  KEY `event_person_profile_event_person_id_cfcdb660_fk_event_person_id` (`event_person_id`),
  CONSTRAINT `event_person_profile_account_id_55bf1ca2_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_person_profile_event_person_id_cfcdb660_fk_event_person_id` FOREIGN KEY (`event_person_id`) REFERENCES `event_person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_person_profile` VALUES ('0VeJcro3770MTkmA6TLF','2026-12-20 04:57:10.067724','2026-12-20 04:57:22.703473',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 38','affiliations é','phone é','address_line_1 é','address_line_2 é','address_line_3 é','city é','state_province é','postal_code é','country é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrnuJjwDJeCRoVqL');
CREATE TABLE `event_presentation` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `start_datetime` datetime(6) DEFAULT NULL,
  `end_datetime` datetime(6) DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `abstract_code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_session_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_presentation_event_session_id_1e4db697_fk_event_session_id` (`event_session_id`),
  KEY `event_prese_account_5a52ca_idx` (`account_id`,`created_on`),
  KEY `event_presentation_event_id_8145a7f1_fk_event_id` (`event_id`),
  CONSTRAINT `event_presentation_account_id_c4f0cab2_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_presentation_event_id_8145a7f1_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_presentation_event_session_id_1e4db697_fk_event_session_id` FOREIGN KEY (`event_session_id`) REFERENCES `event_session` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_presentation` VALUES ('0VeJcrlvID7U5mk18efO','2026-12-20 04:57:09.935238','2026-12-20 04:57:23.217070',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','2026-03-29 01:30:15.123456','2026-03-29 01:30:15.123456','Sample 33','code é','abstract_code é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrkkkr6txqBBuRlA');
CREATE TABLE `event_presenter` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `given_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `family_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `full_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `affiliations` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `biography` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `event_presentation_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `event_prese_account_dedf52_idx` (`account_id`,`created_on`),
  KEY `event_presenter_event_id_75c6fdab_fk_event_id` (`event_id`),
  KEY `event_presenter_event_person_id_090f4d7a_fk_event_person_id` (`event_person_id`),
  KEY `event_presenter_event_presentation_i_7f535805_fk_event_pre` (`event_presentation_id`),
  CONSTRAINT `event_presenter_account_id_a2642ae2_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_presenter_event_id_75c6fdab_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_presenter_event_person_id_090f4d7a_fk_event_person_id` FOREIGN KEY (`event_person_id`) REFERENCES `event_person` (`id`),
  CONSTRAINT `event_presenter_event_presentation_i_7f535805_fk_event_pre` FOREIGN KEY (`event_presentation_id`) REFERENCES `event_presentation` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_presenter` VALUES ('0VeJcrn5qVu3vrniaTNF','2026-12-20 04:57:10.007877','2026-12-20 04:57:23.895500',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample 34','family_name é','Sample 34 family_name é','email é','code é','affiliations é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrnuJjwDJeCRoVqL','0VeJcrlvID7U5mk18efO');
CREATE TABLE `event_session` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `start_datetime` datetime(6) DEFAULT NULL,
  `end_datetime` datetime(6) DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_location_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `event_sessi_account_66caa9_idx` (`account_id`,`created_on`),
  KEY `event_sessi_event_i_d679d2_idx` (`event_id`,`start_datetime`),
  KEY `event_session_event_location_id_43e70fb4_fk_event_location_id` (`event_location_id`),
  CONSTRAINT `event_session_account_id_d4c5e4db_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `event_session_event_id_5c34608f_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`),
  CONSTRAINT `event_session_event_location_id_43e70fb4_fk_event_location_id` FOREIGN KEY (`event_location_id`) REFERENCES `event_location` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `event_session` VALUES ('0VeJcrkkkr6txqBBuRlA','2026-12-20 04:57:09.862231','2026-12-20 04:57:24.327607',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','2026-03-29 01:30:15.123456','2026-03-29 01:30:15.123456','Sample 32','code é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA','0VeJcrk1bovvehDojbtE');
CREATE TABLE `hosted_file` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `filename` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `extension` varchar(20) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `content_type` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `size` bigint(20) DEFAULT NULL,
  `hash_sha256` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `status` varchar(20) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `status_message` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `journal_only` tinyint(1) NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `hosted_file_account_07e0d9_idx` (`account_id`,`created_on`),
  KEY `hosted_file_account_b6dd38_idx` (`account_id`,`hash_sha256`),
  CONSTRAINT `hosted_file_account_id_f41bd19a_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `hosted_file` VALUES ('0VeJcrdPV8cQ2sGDKZFw','2026-12-20 04:57:09.407845','2026-12-20 04:57:24.769283',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','file-18.txt','title é','Größe 😀 \\ \' \" %s\n	end ',NULL,NULL,NULL,NULL,'ready',NULL,0,'0VeJcrVffO1bv256uEj0');
INSERT INTO `hosted_file` VALUES ('0VeJcyiFxS6jHdocNwlY','2026-12-20 04:57:36.615145','2026-12-20 04:57:36.615157',1,0,0,NULL,NULL,NULL,NULL,NULL,'file-48.txt',NULL,NULL,NULL,NULL,NULL,NULL,'pending',NULL,0,'0VeJcrVffO1bv256uEj0');
INSERT INTO `hosted_file` VALUES ('0VeJcznUOvNuW1QxxzF9','2026-12-20 04:57:40.784679','2026-12-20 04:57:40.784692',1,0,0,NULL,NULL,NULL,NULL,NULL,'notes.txt',NULL,NULL,'txt','text/plain',27,'435b24cd4a7abe398d29f86379be6529865c23fd95b5d384df225dd4acbdf98c','ready',NULL,0,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `hosted_file_link` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `link_to_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `link_to_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `hosted_file_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `hosted_file_link_once` (`hosted_file_id`,`link_to_type`,`link_to_id`),
  KEY `hosted_file_account_d7b89d_idx` (`account_id`,`created_on`),
  KEY `hosted_file_link_to_17f538_idx` (`link_to_id`),
  CONSTRAINT `hosted_file_link_account_id_d47dcdaf_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `hosted_file_link_hosted_file_id_f7bb4371_fk_hosted_file_id` FOREIGN KEY (`hosted_file_id`) REFERENCES `hosted_file` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `hosted_file_link` VALUES ('0VeJcrdnGclRVseP74lf','2026-12-20 04:57:09.431198','2026-12-20 04:57:25.157077',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','organization','0VeJcrdnEyvGXPdIwe15','0VeJcrVffO1bv256uEj0','0VeJcrdPV8cQ2sGDKZFw');
INSERT INTO `hosted_file_link` VALUES ('0VeJcznjjqGwleziqgpl','2026-12-20 04:57:40.799261','2026-12-20 04:57:40.799270',1,0,0,NULL,NULL,NULL,NULL,NULL,'event','0VeJcrjWg336qWkHT3ZA','0VeJcrVffO1bv256uEj0','0VeJcznUOvNuW1QxxzF9');
CREATE TABLE `journal` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `type_code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `journal_account_21ce65_idx` (`account_id`,`created_on`),
  KEY `journal_person_id_4ded07d5_fk_person_id` (`person_id`),
  CONSTRAINT `journal_account_id_44b9869c_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `journal_person_id_4ded07d5_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `journal` VALUES ('0VeJcrezdulcOm2NP0qO','2026-12-20 04:57:09.505918','2026-12-20 04:57:25.627308',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Journal 22','Größe 😀 \\ \' \" %s\n	end ','type_code é','0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D');
CREATE TABLE `journal_entry` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `summary` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `content` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `content_encrypted` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `tags` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `alert` tinyint(1) NOT NULL,
  `alert_msg` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `private` tinyint(1) NOT NULL,
  `public` tinyint(1) NOT NULL,
  `personal` tinyint(1) NOT NULL,
  `professional` tinyint(1) NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `journal_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `journal_ent_account_bf1fbf_idx` (`account_id`,`created_on`),
  KEY `journal_entry_journal_id_841340c5_fk_journal_id` (`journal_id`),
  CONSTRAINT `journal_entry_account_id_e255c83d_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `journal_entry_journal_id_841340c5_fk_journal_id` FOREIGN KEY (`journal_id`) REFERENCES `journal` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `journal_entry` VALUES ('0VeJcrfLSDlQOYq9ojnw','2026-12-20 04:57:09.527480','2026-12-20 04:57:26.127164',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Entry 23','Größe 😀 \\ \' \" %s\n	end ','Größe 😀 \\ \' \" %s\n	end ','Größe 😀 \\ \' \" %s\n	end ','tags é',1,'alert_msg é',1,1,1,1,'0VeJcrVffO1bv256uEj0','0VeJcrezdulcOm2NP0qO');
CREATE TABLE `lu_v3_country` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `name_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `priority` tinyint(1) DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `scope_key` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `group_key` varchar(300) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `alpha_2_code` varchar(2) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `alpha_3_code` varchar(3) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `numeric_code` varchar(3) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `country_once_per_scope` (`scope_key`,`group_key`),
  KEY `lu_v3_count_account_0284f0_idx` (`account_id`,`created_on`),
  KEY `lu_v3_count_for_id_a937ec_idx` (`for_id`),
  CONSTRAINT `lu_v3_country_account_id_c6f280bc_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `country_scope_key` CHECK (`scope_key` = concat_ws('',`account_id`,concat_ws('',':',concat_ws('',`for_type`,concat_ws('',':',`for_id`)))))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `lu_v3_country` VALUES ('0VeJcqIbwqo7V3RsbH54','2026-12-20 04:57:04.273391','2026-12-20 04:57:04.273396',1,0,NULL,NULL,NULL,NULL,'PT','Portugal',NULL,'Portuguese Republic',0,NULL,NULL,'::','pt','PT','PRT','620',NULL);
INSERT INTO `lu_v3_country` VALUES ('0VeJcrbrSza9m52c18Zj','2026-12-20 04:57:09.311580','2026-12-20 04:57:26.963970',1,0,7,'Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','X15','Country 15','name_override é','Größe 😀 \\ \' \" %s\n	end ',1,NULL,NULL,'0VeJcrVffO1bv256uEj0::','x15',NULL,'EUR','EUR','0VeJcrVffO1bv256uEj0');
INSERT INTO `lu_v3_country` VALUES ('0VeJcyXbnfHQ11UB9N9n','2026-12-20 04:57:35.955439','2026-12-20 04:57:35.955448',1,0,NULL,NULL,NULL,NULL,'PT',NULL,'Home',NULL,NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0::','pt',NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `lu_v3_country_subdivision` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `name_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `priority` tinyint(1) DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `scope_key` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `group_key` varchar(300) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `country_alpha_2_code` varchar(2) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `countrysubdivision_once_per_scope` (`scope_key`,`group_key`),
  KEY `lu_v3_count_account_65cc05_idx` (`account_id`,`created_on`),
  KEY `lu_v3_count_for_id_0f55de_idx` (`for_id`),
  CONSTRAINT `lu_v3_country_subdivision_account_id_aa6a9365_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `countrysubdivision_scope_key` CHECK (`scope_key` = concat_ws('',`account_id`,concat_ws('',':',concat_ws('',`for_type`,concat_ws('',':',`for_id`)))))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `lu_v3_country_subdivision` VALUES ('0VeJcqiAAlu3VheLIlzV','2026-12-20 04:57:05.858415','2026-12-20 04:57:05.858418',1,0,NULL,NULL,NULL,NULL,'PT-11','Lisboa',NULL,'District',0,NULL,NULL,'::','pt-11','PT-11','PT',NULL);
INSERT INTO `lu_v3_country_subdivision` VALUES ('0VeJcrcQSoL6mhcVccmQ','2026-12-20 04:57:09.346892','2026-12-20 04:57:27.630010',1,0,7,'Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','XA-16','Province 16','name_override é','Größe 😀 \\ \' \" %s\n	end ',1,NULL,NULL,'0VeJcrVffO1bv256uEj0::','xa-16','code é',NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `lu_v3_global_revision` (
  `lu_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `token` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`lu_type`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `lu_v3_global_revision` VALUES ('country','0VeJcrSG9DHF2qmwLHIx');
INSERT INTO `lu_v3_global_revision` VALUES ('country_subdivision','0VeJcrSdwvfYpSMPTSJG');
INSERT INTO `lu_v3_global_revision` VALUES ('time_zone','0VeJcrV6IT7h0FRAtpLY');
CREATE TABLE `lu_v3_time_zone` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name_override` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `priority` tinyint(1) DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `scope_key` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `group_key` varchar(300) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `timezone_once_per_scope` (`scope_key`,`group_key`),
  KEY `lu_v3_time__account_ae2b22_idx` (`account_id`,`created_on`),
  KEY `lu_v3_time__for_id_65b428_idx` (`for_id`),
  CONSTRAINT `lu_v3_time_zone_account_id_62d98257_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `timezone_scope_key` CHECK (`scope_key` = concat_ws('',`account_id`,concat_ws('',':',concat_ws('',`for_type`,concat_ws('',':',`for_id`)))))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `lu_v3_time_zone` VALUES ('0VeJcrMqC7vnun3YW2KN','2026-12-20 04:57:08.380527','2026-12-20 04:57:08.380529',1,0,NULL,NULL,NULL,NULL,'Europe/Lisbon',NULL,NULL,0,NULL,NULL,'::','europe/lisbon','Europe/Lisbon',NULL);
INSERT INTO `lu_v3_time_zone` VALUES ('0VeJcrcxHzDyGG9zzoye','2026-12-20 04:57:09.379456','2026-12-20 04:57:28.171574',1,0,7,'Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Sample/Zone_17','name_override é','Größe 😀 \\ \' \" %s\n	end ',1,NULL,NULL,'0VeJcrVffO1bv256uEj0::','sample/zone_17','Sample/Zone_17','0VeJcrVffO1bv256uEj0');
CREATE TABLE `media_job` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `source_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `recipe` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`recipe`)),
  `tries` smallint(5) unsigned NOT NULL CHECK (`tries` >= 0),
  `runner` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `due_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `hosted_file_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `hosted_file_id` (`hosted_file_id`),
  KEY `media_job_account_3ea050_idx` (`account_id`,`created_on`),
  KEY `media_job_due_on_1d72bb19` (`due_on`),
  CONSTRAINT `media_job_account_id_c6ab47d9_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `media_job_hosted_file_id_5844055f_fk_hosted_file_id` FOREIGN KEY (`hosted_file_id`) REFERENCES `hosted_file` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `media_job` VALUES ('0VeJcyitoH7LXQCPb4EX','2026-12-20 04:57:36.655849','2026-12-20 04:57:36.655859','0VeJcyiFxS6jHdocNwlY','{\"page\":1}',0,NULL,'2026-12-20 04:57:36.655955','0VeJcrVffO1bv256uEj0','0VeJcyiFxS6jHdocNwlY');
CREATE TABLE `order` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `status` varchar(20) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `currency` varchar(3) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `order_account_1dd18a_idx` (`account_id`,`created_on`),
  KEY `order_account_c7a123_idx` (`account_id`,`code`),
  KEY `order_person_id_64a48ff2_fk_person_id` (`person_id`),
  CONSTRAINT `order_account_id_0ea08f21_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `order_person_id_64a48ff2_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `order` VALUES ('0VeJcriYwc0itMtEgFQe','2026-12-20 04:57:09.726180','2026-12-20 04:57:28.596682',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','order-28','refunded','EUR','0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D');
CREATE TABLE `order_line` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `quantity` int(11) NOT NULL,
  `unit_amount` bigint(20) DEFAULT NULL,
  `amount` bigint(20) NOT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `order_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `order_line_account_75161b_idx` (`account_id`,`created_on`),
  KEY `order_line_order_id_b9148391_fk_order_id` (`order_id`),
  CONSTRAINT `order_line_account_id_89720db3_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `order_line_order_id_b9148391_fk_order_id` FOREIGN KEY (`order_id`) REFERENCES `order` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `order_line` VALUES ('0VeJcrjGnIMoydtfvpq7','2026-12-20 04:57:09.775028','2026-12-20 04:57:29.251750',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Ticket 29',7,7,49,NULL,NULL,'0VeJcrVffO1bv256uEj0','0VeJcriYwc0itMtEgFQe');
CREATE TABLE `organization` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `website` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `external_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `organizatio_account_e1a667_idx` (`account_id`,`created_on`),
  KEY `organizatio_account_17e621_idx` (`account_id`,`name`),
  CONSTRAINT `organization_account_id_42f7cb8f_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `organization` VALUES ('0VeJcra62CpivhVYMUhI','2026-12-20 04:57:09.202456','2026-12-20 04:57:29.643816',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Organization 12','Größe 😀 \\ \' \" %s\n	end ','website é','external_id é','0VeJcrVffO1bv256uEj0');
INSERT INTO `organization` VALUES ('0VeJcrdnEyvGXPdIwe15','2026-12-20 04:57:09.431338','2026-12-20 04:57:09.431341',1,0,0,NULL,NULL,NULL,NULL,NULL,'Organization 20',NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `otp_totp_totpdevice` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(64) NOT NULL,
  `confirmed` tinyint(1) NOT NULL,
  `key` varchar(80) NOT NULL,
  `step` smallint(5) unsigned NOT NULL CHECK (`step` >= 0),
  `t0` bigint(20) NOT NULL,
  `digits` smallint(5) unsigned NOT NULL CHECK (`digits` >= 0),
  `tolerance` smallint(5) unsigned NOT NULL CHECK (`tolerance` >= 0),
  `drift` smallint(6) NOT NULL,
  `last_t` bigint(20) NOT NULL,
  `user_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `throttling_failure_count` int(10) unsigned NOT NULL CHECK (`throttling_failure_count` >= 0),
  `throttling_failure_timestamp` datetime(6) DEFAULT NULL,
  `created_at` datetime(6) DEFAULT NULL,
  `last_used_at` datetime(6) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `otp_totp_totpdevice_user_id_0fb18292_fk_staff_id` (`user_id`),
  CONSTRAINT `otp_totp_totpdevice_user_id_0fb18292_fk_staff_id` FOREIGN KEY (`user_id`) REFERENCES `staff` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `otp_totp_totpdevice` VALUES (1,'Phone',1,'c7416ba997a1b80a289e3489fe2003b5a43caa85',30,0,6,1,0,-1,'0VeJcywVErki5DxEi4B4',0,NULL,'2026-12-20 04:57:40.676989',NULL);
CREATE TABLE `page` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `body` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `page_account_9e94c9_idx` (`account_id`,`created_on`),
  KEY `page_account_9a61d1_idx` (`account_id`,`code`),
  KEY `page_site_id_40018e95_fk_site_id` (`site_id`),
  CONSTRAINT `page_account_id_1764e6f8_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `page_site_id_40018e95_fk_site_id` FOREIGN KEY (`site_id`) REFERENCES `site` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `page` VALUES ('0VeJcreVdXTjab44DlMw','2026-12-20 04:57:09.475539','2026-12-20 04:57:30.151905',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Page 21','code é','title é','Größe 😀 \\ \' \" %s\n	end ','0VeJcrVffO1bv256uEj0','0VeJcrXzFGatltg0pFP1');
CREATE TABLE `pending_import` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `staff_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `filename` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `event_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `pending_imp_account_87e29c_idx` (`account_id`,`created_on`),
  KEY `pending_import_event_id_c3f13b8f_fk_event_id` (`event_id`),
  CONSTRAINT `pending_import_account_id_8b9eab6c_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `pending_import_event_id_c3f13b8f_fk_event_id` FOREIGN KEY (`event_id`) REFERENCES `event` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `pending_import` VALUES ('0VeJcyjP3G7Ay8MABE0K','2026-12-20 04:57:36.687523','2026-12-20 04:57:36.687533','00000000000000000000','a.csv','0VeJcrVffO1bv256uEj0','0VeJcrjWg336qWkHT3ZA');
CREATE TABLE `pending_import_part` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `position` int(10) unsigned NOT NULL CHECK (`position` >= 0),
  `content` longblob NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `pending_import_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `pending_imp_account_c94867_idx` (`account_id`,`created_on`),
  KEY `pending_import_part_pending_import_id_516ef59b_fk_pending_i` (`pending_import_id`),
  CONSTRAINT `pending_import_part_account_id_597f5cf4_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `pending_import_part_pending_import_id_516ef59b_fk_pending_i` FOREIGN KEY (`pending_import_id`) REFERENCES `pending_import` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `pending_import_part` VALUES ('0VeJcyk7eyb0hkSIUq36','2026-12-20 04:57:36.731794','2026-12-20 04:57:36.731809',0,0x00FF612C62,'0VeJcrVffO1bv256uEj0','0VeJcyjP3G7Ay8MABE0K');
CREATE TABLE `person` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `given_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `family_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `full_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `middle_name` varchar(127) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `pronouns` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `professional_title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `affiliations` varchar(500) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `phone` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `external_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `organization_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `person_account_fc1b0c_idx` (`account_id`,`created_on`),
  KEY `person_account_0cce08_idx` (`account_id`,`family_name`),
  KEY `person_account_e01de4_idx` (`account_id`,`email`),
  KEY `person_account_18e112_idx` (`account_id`,`external_id`),
  KEY `person_organization_id_fd95cef0_fk_organization_id` (`organization_id`),
  CONSTRAINT `person_account_id_e366d23a_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `person_organization_id_fd95cef0_fk_organization_id` FOREIGN KEY (`organization_id`) REFERENCES `organization` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `person` VALUES ('0VeJcra6DmRqmeiUxK2D','2026-12-20 04:57:09.202267','2026-12-20 04:57:30.975638',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Person 11','family_name é','Person 11 family_name é','email é','middle_name é','pronouns é','professional_title é','affiliations é','phone é','external_id é','0VeJcrVffO1bv256uEj0','0VeJcra62CpivhVYMUhI');
CREATE TABLE `post` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `title` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `content` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `topic_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `anonymous` tinyint(1) NOT NULL,
  `public` tinyint(1) NOT NULL,
  `archive_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `post_account_32793b_idx` (`account_id`,`created_on`),
  KEY `post_person_id_6c41c65e_fk_person_id` (`person_id`),
  CONSTRAINT `post_account_id_721f21a0_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `post_person_id_6c41c65e_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `post` VALUES ('0VeJcrfrTTUQzjNvZrJt','2026-12-20 04:57:09.559135','2026-12-20 04:57:31.795465',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Post 24','Größe 😀 \\ \' \" %s\n	end ','topic_name é',1,1,'2026-03-29 01:30:15.123456','0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D');
INSERT INTO `post` VALUES ('0VeJcyft1Rqya6934fUV','2026-12-20 04:57:36.469135','2026-12-20 04:57:36.469147',1,0,0,NULL,NULL,NULL,NULL,NULL,'Once',NULL,NULL,0,0,NULL,'0VeJcrVffO1bv256uEj0',NULL);
CREATE TABLE `post_comment` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `content` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `anonymous` tinyint(1) NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `post_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `post_commen_account_863e84_idx` (`account_id`,`created_on`),
  KEY `post_comment_person_id_24612afe_fk_person_id` (`person_id`),
  KEY `post_comment_post_id_ddc2d815_fk_post_id` (`post_id`),
  CONSTRAINT `post_comment_account_id_460a77fa_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `post_comment_person_id_24612afe_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`),
  CONSTRAINT `post_comment_post_id_ddc2d815_fk_post_id` FOREIGN KEY (`post_id`) REFERENCES `post` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `post_comment` VALUES ('0VeJcrgkq9tgtaQw2XPt','2026-12-20 04:57:09.614546','2026-12-20 04:57:32.236013',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Comment 25',1,'0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D','0VeJcrfrTTUQzjNvZrJt');
CREATE TABLE `site` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `description` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `access_key` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `access_code_kv_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`access_code_kv_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `site_account_d30d80_idx` (`account_id`,`created_on`),
  CONSTRAINT `site_account_id_2a544f3c_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `site` VALUES ('0VeJcrXzFGatltg0pFP1','2026-12-20 04:57:09.071356','2026-12-20 04:57:32.679513',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','Site 4','code é','Größe 😀 \\ \' \" %s\n	end ','access_key é','{\"é\":[1.5,4611686018427387904,null,true]}','0VeJcrVffO1bv256uEj0');
INSERT INTO `site` VALUES ('0VeJcz3r4BTq8Ivhqfnr','2026-12-20 04:57:37.955722','2026-12-20 04:57:40.480673',1,0,0,NULL,NULL,NULL,NULL,NULL,'Renamed',NULL,NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0');
CREATE TABLE `site_domain` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `fqdn` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `access_key` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `site_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `site_domain_fqdn` (`fqdn`),
  KEY `site_domain_site_id_e6edf0f4_fk_site_id` (`site_id`),
  KEY `site_domain_account_8c198f_idx` (`account_id`,`created_on`),
  CONSTRAINT `site_domain_account_id_0c3ffff6_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `site_domain_site_id_e6edf0f4_fk_site_id` FOREIGN KEY (`site_id`) REFERENCES `site` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `site_domain` VALUES ('0VeJcrYBZevIJgEIZkSz','2026-12-20 04:57:09.083264','2026-12-20 04:57:33.163736',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','site5.example.org','access_key é','0VeJcrVffO1bv256uEj0','0VeJcrXzFGatltg0pFP1');
CREATE TABLE `staff` (
  `password` varchar(128) NOT NULL,
  `last_login` datetime(6) DEFAULT NULL,
  `is_superuser` tinyint(1) NOT NULL,
  `username` varchar(150) NOT NULL,
  `first_name` varchar(150) NOT NULL,
  `last_name` varchar(150) NOT NULL,
  `email` varchar(254) NOT NULL,
  `is_active` tinyint(1) NOT NULL,
  `date_joined` datetime(6) NOT NULL,
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `is_staff` tinyint(1) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `username` (`username`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `staff` VALUES ('argon2$argon2id$v=19$m=19456,t=2,p=1$VGRiMmdFb3VPbTdKVFZaZUUydWJFcg$4PkZ7x/aHYzGmHy3lUnzuYnd8VJMa6TjgdCeodQOQ2w',NULL,0,'staff1','','','',1,'2026-12-20 04:57:37.255256','0VeJcysZo9WcRGn8q6Ch',1);
INSERT INTO `staff` VALUES ('!U7g5sGfO4lpgcZ2cUVcEVtmTk4qZ5lHAKNA825mX','2026-12-20 04:57:37.595351',1,'staff2','','','',1,'2026-12-20 04:57:37.499210','0VeJcywVErki5DxEi4B4',1);
CREATE TABLE `staff_accounts` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `staff_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `staff_accounts_staff_id_account_id_af34863e_uniq` (`staff_id`,`account_id`),
  KEY `staff_accounts_account_id_5408d0d3_fk_account_id` (`account_id`),
  CONSTRAINT `staff_accounts_account_id_5408d0d3_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `staff_accounts_staff_id_ba4b1b5a_fk_staff_id` FOREIGN KEY (`staff_id`) REFERENCES `staff` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `staff_accounts` VALUES (1,'0VeJcysZo9WcRGn8q6Ch','0VeJcrVffO1bv256uEj0');
INSERT INTO `staff_accounts` VALUES (2,'0VeJcywVErki5DxEi4B4','0VeJcrVffO1bv256uEj0');
CREATE TABLE `staff_groups` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `staff_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `group_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `staff_groups_staff_id_group_id_87976e92_uniq` (`staff_id`,`group_id`),
  KEY `staff_groups_group_id_35bfd2fb_fk_auth_group_id` (`group_id`),
  CONSTRAINT `staff_groups_group_id_35bfd2fb_fk_auth_group_id` FOREIGN KEY (`group_id`) REFERENCES `auth_group` (`id`),
  CONSTRAINT `staff_groups_staff_id_304c39e2_fk_staff_id` FOREIGN KEY (`staff_id`) REFERENCES `staff` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `staff_groups` VALUES (1,'0VeJcysZo9WcRGn8q6Ch',1);
CREATE TABLE `staff_user_permissions` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `staff_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `permission_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `staff_user_permissions_staff_id_permission_id_564281a9_uniq` (`staff_id`,`permission_id`),
  KEY `staff_user_permissio_permission_id_50571769_fk_auth_perm` (`permission_id`),
  CONSTRAINT `staff_user_permissio_permission_id_50571769_fk_auth_perm` FOREIGN KEY (`permission_id`) REFERENCES `auth_permission` (`id`),
  CONSTRAINT `staff_user_permissions_staff_id_46a14300_fk_staff_id` FOREIGN KEY (`staff_id`) REFERENCES `staff` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `staff_user_permissions` VALUES (1,'0VeJcysZo9WcRGn8q6Ch',104);
CREATE TABLE `stored_reply` (
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `request_digest` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `rights_digest` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `status` smallint(5) unsigned DEFAULT NULL CHECK (`status` >= 0),
  `body` longblob DEFAULT NULL,
  `etag` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `made_on` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `stored_reply_made_on_f4772c48` (`made_on`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `stored_reply` VALUES ('ee888a6140f5e2e90c71b879bdd7ad06d117d84152b50c3241d595a9ed276b20','de72c74aac53fd81a55031cfb2fca6c851d981664a77b69215767c28e3bcdeaa','c9a671215846b7a17ad3f23c2f0b5f28173b515c3e868400cc4e298f0cdaffdc',200,0x78018D52CB4EC33010FC973DA7C879345573E702874A087AE012B98ED3BA4ABCC15E578AAAFE3B9B8684AA08C1CD1ECDCECE8C7D864A9284E20CA68202C4563FA9BEA6F8E5A397F93ACDEAB72D44D0A1A7F21F84D2495B61FBBB90540A83BDD572DBBADEC4BB53B2CCC3E351F0B26FCE9DDC4F2A196A346FDB58A57952A1256D090A1B9A2602C2CEA8D2CA962923D269E7D15E93DC01F3AA1197166DDF62F050D4B2F19A2B08BBC6A8F92A9D3A98932ED14EDACA6949BABA229088245FC4C92211AF222B96AB22CD1FB27C1DA7CB77F6193A2EFD2F6AB61AA8DACADD10915C60130753F17972E40C3A43FD0C787473F6BDC3D04DD62C92E624633455EFCB23B730DD87F7BF012E11B47AFC119E24055F2A1C96264244F0858C95C2E6990DFAA094F6AC3E3ABCAA51DFF1045446115C2E9FB33AC89D,'\"e52b5cc205c14058f22854f1\"','2026-12-20 04:57:36.435892');
CREATE TABLE `unsettled_bytes` (
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `sha256` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `writers` int(10) unsigned NOT NULL CHECK (`writers` >= 0),
  `due_on` datetime(6) NOT NULL,
  PRIMARY KEY (`name`),
  KEY `unsettled_bytes_due_on_3ea1b441` (`due_on`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `unsettled_bytes` VALUES ('lost','0VeJcrVffO1bv256uEj0','0000000000000000000000000000000000000000000000000000000000000000',0,'2026-12-20 04:57:36.748329');
CREATE TABLE `user` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `username` varchar(150) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `username_key` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `email_verified` tinyint(1) NOT NULL,
  `password` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `allow_auth_key` tinyint(1) NOT NULL,
  `auth_key_hash` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `auth_key_expires_on` datetime(6) DEFAULT NULL,
  `auth_key_mailed` tinyint(1) NOT NULL,
  `enable_from` datetime(6) DEFAULT NULL,
  `enable_to` datetime(6) DEFAULT NULL,
  `trusted` tinyint(1) NOT NULL,
  `administrator` tinyint(1) NOT NULL,
  `manager` tinyint(1) NOT NULL,
  `super` tinyint(1) NOT NULL,
  `logged_in_on` datetime(6) DEFAULT NULL,
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `user_username` (`account_id`,`username_key`),
  UNIQUE KEY `user_person` (`person_id`),
  KEY `user_account_efb6b7_idx` (`account_id`,`created_on`),
  KEY `user_account_1993d6_idx` (`account_id`,`email`),
  CONSTRAINT `user_account_id_f705e196_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `user_person_id_069e3f66_fk_person_id` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `user` VALUES ('0VeJcrZHUcSWjyes9npi','2026-12-20 04:57:09.151588','2026-12-20 04:57:35.215721',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','user9','user9','name é','user9@example.org',1,'argon2$argon2id$v=19$m=19456,t=2,p=1$WGlENWRybHlyUm0wTHV3eEU3c2o4Qg$Jkp6fKvUVYNK2a7W4BCy55GAEhDxrHJO1+mMo7TzjlU',1,NULL,NULL,0,NULL,NULL,1,1,1,1,NULL,'0VeJcrVffO1bv256uEj0','0VeJcra6DmRqmeiUxK2D');
INSERT INTO `user` VALUES ('0VeJcykRV65QhNtHJ3TV','2026-12-20 04:57:36.751223','2026-12-20 04:57:36.751231',1,0,0,NULL,NULL,NULL,NULL,NULL,'ada','ada',NULL,'user49@example.org',0,'argon2$argon2id$v=19$m=19456,t=2,p=1$U3Joek80aDNUNklrYURZeWFRZGFnUg$NObAVTLqEOwsC6Fbm74SMGYfhXU1PCIUaYUHzceA6UM',0,NULL,NULL,0,NULL,NULL,0,0,0,0,NULL,'0VeJcrVffO1bv256uEj0',NULL);
CREATE TABLE `user_role` (
  `id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `created_on` datetime(6) NOT NULL,
  `updated_on` datetime(6) NOT NULL,
  `enable` tinyint(1) NOT NULL,
  `hide` tinyint(1) NOT NULL,
  `priority` tinyint(1) NOT NULL,
  `sort` int(11) DEFAULT NULL,
  `group` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `notes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `cfg_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cfg_json`)),
  `data_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`data_json`)),
  `code` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_type` varchar(50) CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_520_nopad_ci DEFAULT NULL,
  `for_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `capability_li_json` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`capability_li_json`)),
  `account_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `user_id` varchar(22) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `user_role_account_75b04f_idx` (`account_id`,`created_on`),
  KEY `user_role_for_id_b7b738_idx` (`for_id`),
  KEY `user_role_user_id_12d84374_fk_user_id` (`user_id`),
  CONSTRAINT `user_role_account_id_dffe7c23_fk_account_id` FOREIGN KEY (`account_id`) REFERENCES `account` (`id`),
  CONSTRAINT `user_role_user_id_12d84374_fk_user_id` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `user_role` VALUES ('0VeJcrZfPyBTgiI5cd1V','2026-12-20 04:57:09.175463','2026-12-20 04:57:35.921610',1,0,1,7,'group é','Größe 😀 \\ \' \" %s\n	end ','{\"é\":[1.5,4611686018427387904,null,true]}','{\"é\":[1.5,4611686018427387904,null,true]}','role-10','name é',NULL,NULL,NULL,'0VeJcrVffO1bv256uEj0','0VeJcrZHUcSWjyes9npi');
